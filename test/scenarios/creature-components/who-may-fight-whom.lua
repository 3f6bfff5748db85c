-- Each row is an attacker with one trait; each column a target with one.
local c = require("support/creatures")

local function tagged(tag) return function(inst) inst:AddTag(tag) end end
local function as_player(inst)
    inst.isplayer = true
    inst:AddTag("player")
end
local function follows(leader) return function(inst) inst:AddComponent("follower"):SetLeader(leader) end end
local boss, king, queen = c.quiet("boss", "leader"), c.quiet("king", "leader"), c.quiet("queen", "leader")
as_player(king)
as_player(queen)

local function minded(percent)
    return function(inst)
        as_player(inst)
        inst:AddComponent("sanity"):SetPercent(percent)
    end
end

local TRAITS = {
    { "plain", function() end }, { "player", as_player }, { "sane", minded(1) }, { "insane", minded(0) },
    { "dead", function(inst) inst.components.health:SetCurrentHealth(0) end },
    { "healthless", function(inst) inst:RemoveComponent("health") end },
    { "hidden", function(inst) inst:Hide() end },
    { "aloft", function(inst) inst.Transform:SetPosition(-400, 5, 0) end },
    { "panicking", function(inst) inst.components.combat.panic_thresh = 2 end },
    { "boss's", follows(boss) }, { "king's", follows(king) }, { "queen's", follows(queen) },
    { "bedazzled", function(inst) inst.bedazzled = true end },
    { "immortal player", function(inst)
        as_player(inst)
        inst.components.health:SetMinHealth(1)
    end },
    { "immortal", function(inst) inst.components.health:SetMinHealth(1) end },
    { "immortal follower", function(inst)
        follows(king)(inst)
        inst.components.health:SetMinHealth(1)
    end },
    { "walking shadow", function(inst)
        inst:AddTag("shadowcreature")
        inst:AddTag("locomotor")
    end },
    { "picky shadow", function(inst)
        inst:AddTag("shadowcreature")
        inst.HostileToPlayerTest = function() return true end
    end },
    { "hunting shadow", function(inst)
        inst:AddTag("shadowcreature")
        inst.components.combat.target = boss
    end },
}
for tag in ([[
    crazy shadow shadowcreature nightmarecreature playerghost flight noattack invisible notarget noplayertarget
    spawnprotection stealth companion domesticated alwayshostile hostile
]]):gmatch("%S+") do
    TRAITS[#TRAITS + 1] = { tag, tagged(tag) }
end

local function crowd()
    local members = {}
    for i, trait in ipairs(TRAITS) do
        members[i] = c.quiet(trait[1], "health", "combat")
        trait[2](members[i])
    end
    return members
end
local attackers, targets = crowd(), crowd()

for _, question in ipairs({
    "IsValidTarget", "CanTarget", "CanHitTarget", "CanBeAttacked", "CanBeAlly", "ShouldAggro", "CanAttack",
    "TargetHasFriendlyLeader",
}) do
    Lab.out("# " .. question)
    for _, attacker in ipairs(attackers) do
        local combat, row = attacker.components.combat, {}
        combat:ResetCooldown()
        for i, target in ipairs(targets) do row[i] = combat[question](combat, target) and "x" or "." end
        Lab.out(table.concat(row) .. " " .. attacker.label)
    end
end
Lab.out("# attackable by nothing in particular")
for _, target in ipairs(targets) do c.say(target.label, target.components.combat:CanBeAttacked() and true or false) end
