local body = require("prefabs/creatures/body")

local SHARE_DIST, MAX_SHARES = 30, 5
local QUARRY_TAGS, FRIEND_TAGS = { "_combat", "_health" }, { "merm" }

local LOOK = {
    bank = "frog", build = "frog", anim = "idle", faces = 4, shadow = { 1.5, 0.75 }, mass = 1, radius = 0.3,
    tags = { "animal", "prey", "hostile", "smallcreature", "frog", "canbetrapped" },
}

local SOUNDS = {}
for name in ("attack_spit attack_voice die grunt splat wake walk"):gmatch("%S+") do
    SOUNDS[name] = "dontstarve/frog/" .. name
end

local function retarget(inst)
    if inst.components.health:IsDead() or inst.components.sleeper:IsAsleep() then return nil end
    return FindEntity(inst, TUNING.FROG_TARGET_DIST, function(other)
        return other.components.inventory and not IsEntityDead(other) and inst.components.combat:CanTarget(other)
    end, QUARRY_TAGS, FRIEND_TAGS)
end

local function is_live_frog(other)
    return other:HasTag("frog") and not other.components.health:IsDead()
end

local function OnAttacked(inst, data)
    inst.components.combat:SetTarget(data.attacker)
    inst.components.combat:ShareTarget(data.attacker, SHARE_DIST, is_live_frog, MAX_SHARES)
end

-- A frog with a pond goes there at night, and only a homeless one sleeps in the open.
local function should_sleep(inst)
    return inst.components.knownlocations:GetLocation("home") == nil and TheWorld.state.isnight
end

local function create()
    local inst = body(LOOK)
    if not TheWorld.ismastersim then return inst end
    inst.sounds = SOUNDS

    local locomotor = inst:AddComponent("locomotor")
    locomotor.runspeed = 8
    locomotor:SetAllowPlatformHopping(true)
    inst:AddComponent("health"):SetMaxHealth(TUNING.FROG_HEALTH)
    local combat = inst:AddComponent("combat")
    combat:SetDefaultDamage(TUNING.FROG_DAMAGE)
    combat:SetAttackPeriod(TUNING.FROG_ATTACK_PERIOD)
    combat:SetRetargetFunction(3, retarget)
    function combat.onhitotherfn(_, victim) inst.components.thief:StealItem(victim) end
    inst:AddComponent("lootdropper"):SetLoot({ "froglegs" })
    inst:AddComponent("sleeper"):SetSleepTest(should_sleep)
    for name in ("thief knownlocations inspectable embarker drownable"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    MakeTinyFreezableCharacter(inst, "frogsack")
    MakeHauntablePanic(inst)
    inst:SetStateGraph("SGfrog")
    inst:SetBrain(require("brains/frogbrain"))

    inst:ListenForEvent("attacked", OnAttacked)
    return inst
end

return Prefab("frog", create)
