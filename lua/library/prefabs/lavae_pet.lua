local body = require("prefabs/creatures/body")

local MIN_HEAT, MAX_HEAT = 15, 100
local WAKE_TO_FOLLOW_DISTANCE, SLEEP_NEAR_LEADER_DISTANCE = 14, 7
local TOO_HUNGRY_TO_SLEEP = 0.25

local LOOK = {
    bank = "lavae", build = "lavae", anim = "idle", faces = 6, scale = 0.75, shadow = { 2, 1 }, light = true,
    mass = 50, radius = 0.33,
    tags = { "character", "companion", "smallcreature", "scarytoprey", "noauradamage", "notraptrigger" },
}

SetSharedLootTable("lavae_pet_frozen", { { "lavae_cocoon", 1 } })

local function should_sleep(inst)
    return DefaultSleepTest(inst) and inst.components.follower:IsNearLeader(SLEEP_NEAR_LEADER_DISTANCE)
        and inst.components.hunger:GetPercent() > TOO_HUNGRY_TO_SLEEP and not TheWorld.state.isfullmoon
end

local function should_wake_up(inst)
    return DefaultWakeTest(inst) or not inst.components.follower:IsNearLeader(WAKE_TO_FOLLOW_DISTANCE)
        or inst.components.hunger:GetPercent() <= TOO_HUNGRY_TO_SLEEP
end

local function should_accept_item(inst, item)
    local components = inst.components
    return not (components.sleeper:IsAsleep() or components.inventory:IsFull())
        and item.components.edible ~= nil and components.eater:CanEat(item)
end

local function glow(inst, fullness)
    inst.components.heater.heat = Lerp(MIN_HEAT, MAX_HEAT, fullness)
    inst.Light:SetRadius(Lerp(0.33, 1, fullness))
    inst.Light:SetIntensity(Lerp(0.25, 0.75, fullness))
end

local function describe(inst)
    local fullness = inst.components.hunger:GetPercent()
    return fullness <= 0.25 and "STARVING" or fullness <= 0.5 and "HUNGRY" or fullness <= 0.75 and "CONTENT"
        or "GENERIC"
end

local function add_appetite(inst)
    inst:AddComponent("hunger"):SetRate(TUNING.LAVAE_HUNGER_RATE)
    inst:AddComponent("eater"):SetDiet({ FOODTYPE.BURNT }, { FOODTYPE.BURNT })
    inst:AddComponent("inventory").maxslots = 2
    local trader = inst:AddComponent("trader")
    trader:SetAcceptTest(should_accept_item)
    trader.deleteitemonaccept = false
end

local function add_warmth(inst)
    inst:AddComponent("heater")
    inst:AddComponent("cooker")
    local propagator = inst:AddComponent("propagator")
    propagator.propagaterange, propagator.heatoutput = 2, 3
    propagator:StartSpreading()
    glow(inst, 1)
    inst:ListenForEvent("hungerdelta", function(_, data) glow(inst, data.newpercent) end)
end

local function create()
    local inst = body(LOOK)
    if not TheWorld.ismastersim then return inst end
    inst.NormalLootTable, inst.FrozenLootTable = "", "lavae_pet_frozen"

    inst:AddComponent("locomotor").walkspeed = 7.5
    inst:AddComponent("health"):SetMaxHealth(250)
    inst.components.health.fire_damage_scale = 0
    inst:AddComponent("inspectable").getstatus = describe
    for name in ("combat follower knownlocations lootdropper"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    add_appetite(inst)
    add_warmth(inst)
    local sleeper = inst:AddComponent("sleeper")
    sleeper:SetResistance(3)
    sleeper.testperiod, sleeper.watchlight = GetRandomWithVariance(6, 2), true
    sleeper:SetSleepTest(should_sleep)
    sleeper:SetWakeTest(should_wake_up)
    MakeLargeFreezableCharacter(inst)
    inst:AddComponent("hauntable"):SetOnHauntFn(function()
        inst.components.hauntable:Panic(TUNING.HAUNT_PANIC_TIME_SMALL)
        return true
    end)
    inst:SetStateGraph("SGlavae")
    inst:SetBrain(require("brains/lavaepetbrain"))
    return inst
end

return Prefab("lavae_pet", create)
