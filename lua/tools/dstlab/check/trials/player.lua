-- A character's life, each trial on a player who has just joined.
local Players = require("dstlab/players")
local Props = require("dstlab/check/props")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")

local SECOND = 30
local X = -30

local trials, order = {}, {}

local function trial(name, doing, act)
    order[#order + 1] = name
    trials[name] = function(job)
        Stage.doing("player", "joining as %s")
        local player = Lab.player(job.subject, X, 0)
        Lab.step(2)
        Stage.doing("player", doing)
        act(player, player.components)
    end
end

local function give(player, part)
    return Props.name(part) and Lab.give(player, Props.name(part))
end

local function act_out(player, target, action, item)
    player.components.locomotor:PushAction(BufferedAction(player, target, action, item), true)
    Lab.step(2 * SECOND)
end

function trials.spawn(job)
    local notes = Stage.notes()
    Stage.doing("spawn", "joining as %s")
    local player = Lab.spawn(job.subject, X, 0)
    notes.spawned, notes.standing = true, "alone"
    if player.OnNewSpawn then
        player:OnNewSpawn()
    end
    Stage.doing("player", "letting %s stand for three seconds")
    Lab.step(3 * SECOND)
    for _, name in ipairs(order) do
        Stage.follow_with(name)
    end
    Stage.doing("player", "leaving the game as %s")
    Stage.remove(player)
end

trial("work", "walking to a tree and chopping it as %s", function(player, parts)
    local tree, axe = Stage.prop("tree", X, 4), give(player, "tool")
    if tree and axe then
        parts.inventory:Equip(axe)
        act_out(player, tree, ACTIONS.CHOP, axe)
    end
end)

trial("eat", "eating as %s", function(player)
    for _, part in ipairs({ "food", "meat" }) do
        local food = give(player, part)
        if food then
            act_out(player, nil, ACTIONS.EAT, food)
        end
    end
end)

trial("fight", "fighting as %s", function(player, parts)
    local foe = Stage.prop("creature", X, 1.5)
    if not foe then
        return
    end
    act_out(player, foe, ACTIONS.ATTACK)
    parts.combat:GetAttacked(foe, 5)
    Lab.step(SECOND)
    if foe:IsValid() and not foe.components.health:IsDead() then
        Stage.doing("player", "killing a creature as %s")
        foe.components.combat:GetAttacked(player, foe.components.health.maxhealth * 10)
        Lab.step(SECOND)
    end
end)

trial("night", "passing dusk and night as %s", function()
    for _, phase in ipairs({ "dusk", "night", "day" }) do
        Lab.phase(phase)
        Lab.step(SECOND)
    end
end)

trial("die", "dying as %s", function(player, parts)
    -- Death turns these back into another character, which is the network's work.
    if table.contains(SEAMLESSSWAP_CHARACTERLIST, player.prefab) then
        return
    end
    parts.health:Kill()
    Lab.step(5 * SECOND)
    if player:IsValid() and player:HasTag("playerghost") then
        Stage.doing("player", "reviving the ghost of %s")
        player:PushEvent("respawnfromghost")
        Lab.step(5 * SECOND)
    end
end)

trial("save", "saving %s", function(player)
    local record = Saving.record_of(player)
    Stage.remove(player)
    Stage.doing("save", "rejoining as %s from the save")
    local returning = SpawnPrefab(record.prefab)
    Players.connect(returning)
    returning:SetPersistData(record.data or {})
    Stage.place(returning, X, 0)
    Lab.step(SECOND)
end)

return { trials = trials }
