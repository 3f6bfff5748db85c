local body, Fight = require("prefabs/creatures/body"), require("prefabs/creatures/daywalkerfight")
local Parts = require("gameonly/parts")

local LOOK = {
    bank = "daywalker", build = "daywalker_build", anim = "idle", faces = 4, shadow = { 3.5, 1.5 },
    physics = MakeGiantCharacterPhysics, mass = 1000, radius = 1.3,
    tags = { "epic", "noepicmusic", "monster", "hostile", "scarytoprey", "largecreature", "shadow_aligned", "pigtype" },
}

-- What it can do once its health falls to each fraction.
local ABILITIES = { "canfatigue", "nostalkcd", "canstalk", "canslam", "canwakeuphit" }
local PHASES = {
    { health = 1, nostalkcd = true, canstalk = true },
    { health = 0.999, canfatigue = true, nostalkcd = true },
    { health = 0.8, canfatigue = true, canstalk = true },
    { health = 0.5, canfatigue = true, nostalkcd = true, canstalk = true, canslam = true },
    { health = 0.3, canfatigue = true, canstalk = true, canslam = true, canwakeuphit = true },
}

-- The pillars and leeches that come before the fight are the game's alone.
local PRISON_METHODS = [[AttachLeech CountPillars DetachLeech HasLeechAttached HasLeechTracked MakeChained MakeHarassed
    MakeHostile MakeUnchained OnAttachmentInterrupted SetHeadTracking SpawnLeeches StartTrackingLeech
    SwitchToFacingModel]]

local function enter_phase(inst, phase)
    for _, ability in ipairs(ABILITIES) do
        inst[ability] = phase[ability] or false
    end
    if inst.nostalkcd then inst.components.timer:StopTimer("stalk_cd") end
    if not inst.canfatigue then inst:ResetFatigue() end
end

local function retarget(inst)
    local group, x, y, z = inst.components.grouptargeter, inst.Transform:GetWorldPosition()
    for player in pairs(shallowcopy(group:GetTargets())) do
        if not player:IsNear(inst, TUNING.DAYWALKER_DEAGGRO_DIST) then group:RemoveTarget(player) end
    end
    for _, player in ipairs(FindPlayersInRange(x, y, z, TUNING.DAYWALKER_DEAGGRO_DIST, true)) do
        group:AddTarget(player)
    end
    local target = inst.components.combat.target
    if target and target:HasTag("player") and target:IsNear(inst, TUNING.DAYWALKER_KEEP_AGGRO_DIST) then return nil end
    return FindClosestPlayerInRange(x, y, z, TUNING.DAYWALKER_AGGRO_DIST, true), true
end

local function keep_target(inst, target)
    return not inst.defeated and inst.components.combat:CanTarget(target)
        and target:IsNear(inst, TUNING.DAYWALKER_DEAGGRO_DIST)
end

local function OnAttacked(inst, data)
    local target = inst.components.combat.target
    local occupied = target and target:HasTag("player")
        and target:IsNear(inst, TUNING.DAYWALKER_ATTACK_RANGE + target:GetPhysicsRadius(0))
    if data.attacker and inst.hostile and not occupied then inst.components.combat:SetTarget(data.attacker) end
end

local function on_new_target(inst, data)
    if not inst.hostile then return end
    inst:SetEngaged(true)
    if inst.canstalk and inst:IsStalking() then inst:SetStalking(data.target) end
end

local function on_timer_done(inst, data)
    if data.name == "despawn" then inst.components.despawnfader:FadeOut() end
end

local function on_load(inst, data)
    for _, phase in ipairs(PHASES) do
        if inst.components.health:GetPercent() <= phase.health then enter_phase(inst, phase) end
    end
    if data and data.defeated then
        inst:MakeDefeated()
        inst.sg:GoToState("defeat_idle")
    end
end

local function add_combat(inst)
    local combat = inst:AddComponent("combat")
    combat:SetDefaultDamage(TUNING.DAYWALKER_DAMAGE)
    combat:SetRange(TUNING.DAYWALKER_ATTACK_RANGE)
    combat:SetRetargetFunction(3, retarget)
    combat:SetKeepTargetFunction(keep_target)
    combat.playerdamagepercent, combat.hiteffectsymbol = 0.5, "ww_body"
    combat.battlecryenabled, combat.forcefacing = false, false

    local health = inst:AddComponent("health")
    health:SetMinHealth(1)
    health:SetMaxHealth(TUNING.DAYWALKER_HEALTH)
    local triggers = inst:AddComponent("healthtrigger")
    for _, phase in ipairs(PHASES) do
        triggers:AddTrigger(phase.health, function() if inst.hostile then enter_phase(inst, phase) end end)
    end
end

local function create()
    local inst = body(LOOK)
    inst._stalking = net_entity(inst.GUID, "daywalker._stalking", "stalkingdirty")
    inst:AddComponent("talker")
    inst:AddComponent("despawnfader")
    if not TheWorld.ismastersim then return inst end
    shallowcopy(Fight, inst)
    Parts.of_prefab(inst, "daywalker", { methods = PRISON_METHODS })
    inst.hostile, inst.chained, inst.defeated, inst.looted = true, false, false, false
    inst.hit_recovery, inst.OnLoad = TUNING.DAYWALKER_HIT_RECOVERY, on_load
    function inst._onremovestalking() inst._stalking:set(nil) end
    function inst:OnSave(data) data.defeated = self.defeated or nil end

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed, locomotor.runspeed = TUNING.DAYWALKER_WALKSPEED, TUNING.DAYWALKER_RUNSPEED
    add_combat(inst)
    inst:AddComponent("sanityaura").aura = -TUNING.SANITYAURA_HUGE
    inst:AddComponent("epicscare"):SetRange(TUNING.DAYWALKER_EPICSCARE_RANGE)
    for name in ([[timer knownlocations entitytracker grouptargeter explosiveresist drownable inspectable lootdropper
        teleportedoverride]]):gmatch("%S+") do
        inst:AddComponent(name)
    end
    enter_phase(inst, PHASES[1])
    inst:SetEngaged(false)
    inst:SetStateGraph("SGdaywalker")
    inst:SetBrain(require("brains/daywalkerbrain"))

    inst:ListenForEvent("attacked", OnAttacked)
    inst:ListenForEvent("newcombattarget", on_new_target)
    inst:ListenForEvent("minhealth", inst.MakeDefeated)
    inst:ListenForEvent("timerdone", on_timer_done)
    return inst
end

return Prefab("daywalker", create)
