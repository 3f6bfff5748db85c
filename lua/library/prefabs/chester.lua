local body, Parts = require("prefabs/creatures/body"), require("gameonly/parts")

local WAKE_TO_FOLLOW_DISTANCE, SLEEP_NEAR_LEADER_DISTANCE = 14, 7

local LOOK = {
    bank = "chester", build = "chester_build", anim = "idle_loop", faces = 4, shadow = { 2, 1.5 }, mass = 75,
    radius = 0.5,
    tags = {
        "companion", "character", "scarytoprey", "chester", "notraptrigger", "noauradamage", "devourable", "NOBLOCK",
    },
}

local SOUNDS = {}
for name in ("boing close death hurt lick open pant pop"):gmatch("%S+") do
    SOUNDS[name] = "dontstarve/creatures/chester/" .. name
end

local function should_sleep(inst)
    return DefaultSleepTest(inst) and not inst.sg:HasStateTag("open") and not TheWorld.state.isfullmoon
        and inst.components.follower:IsNearLeader(SLEEP_NEAR_LEADER_DISTANCE)
end

local function should_wake_up(inst)
    return DefaultWakeTest(inst) or not inst.components.follower:IsNearLeader(WAKE_TO_FOLLOW_DISTANCE)
end

local function while_alive(statename)
    return function(inst)
        if not inst.components.health:IsDead() then inst.sg:GoToState(statename) end
    end
end

local function add_container(inst)
    local container = inst:AddComponent("container")
    container:WidgetSetup("chester")
    container.onopenfn, container.onclosefn = while_alive("open"), while_alive("close")
    container.skipopensnd, container.skipclosesnd = true, true
end

local function create()
    local inst = body(LOOK)
    if not TheWorld.ismastersim then return inst end
    inst.sounds = SOUNDS

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed, locomotor.runspeed = 3, 7
    locomotor:SetAllowPlatformHopping(true)
    local health = inst:AddComponent("health")
    health:SetMaxHealth(TUNING.CHESTER_HEALTH)
    health:StartRegen(TUNING.CHESTER_HEALTH_REGEN_AMOUNT, TUNING.CHESTER_HEALTH_REGEN_PERIOD)
    local combat = inst:AddComponent("combat")
    combat.hiteffectsymbol = "chester_body"
    combat:SetKeepTargetFunction(function() return false end)
    inst:AddComponent("inspectable"):RecordViews()
    for name in ("follower knownlocations embarker drownable maprevealable"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    add_container(inst)
    local sleeper = inst:AddComponent("sleeper")
    sleeper:SetResistance(3)
    sleeper.testperiod, sleeper.watchlight = GetRandomWithVariance(6, 2), true
    sleeper:SetSleepTest(should_sleep)
    sleeper:SetWakeTest(should_wake_up)
    MakeSmallBurnableCharacter(inst, "chester_body")
    MakeHauntableDropFirstItem(inst)
    Parts.of_prefab(inst, "chester", { components = "container_proxy", methods = "MorphChester SetBuild" })
    inst:SetStateGraph("SGchester")
    inst:SetBrain(require("brains/chesterbrain"))
    return inst
end

return Prefab("chester", create)
