local body = require("prefabs/creatures/body")
local Parts = require("gameonly/parts")

local SCALE = 0.7
local WAKE_TO_FOLLOW_DISTANCE, SLEEP_NEAR_LEADER_DISTANCE = 6, 5
local TOY_INTEREST_TIME = 4

local function is_at_ease(inst, distance)
    local follower = inst.components.follower
    return follower:GetLeader() == nil or follower:IsNearLeader(distance)
end

local function should_sleep(inst)
    return DefaultSleepTest(inst) and is_at_ease(inst, SLEEP_NEAR_LEADER_DISTANCE)
end

local function should_wake_up(inst)
    return DefaultWakeTest(inst) or not is_at_ease(inst, WAKE_TO_FOLLOW_DISTANCE)
end

local function leave_den(inst, leader)
    local den = leader and inst.components.entitytracker:GetEntity("home")
    if den then den.components.kitcoonden:RemoveKitcoon(inst) end
end

local function on_scared(inst, data)
    inst.components.timer:StopTimer("panic")
    inst.components.timer:StartTimer("panic", data.duration)
end

local function on_petted(inst, data)
    local parts, doer = inst.components, data and data.doer
    if not (doer and doer.components.leader) then return end
    parts.sleeper:WakeUp()
    if parts.follower:GetLeader() ~= doer then
        doer:PushEvent("makefriend")
        doer.components.leader:AddFollower(inst)
    end
    for _, timer in ipairs({ "panic", "teleport_home" }) do parts.timer:StopTimer(timer) end
    inst:FacePoint(doer:GetPosition())
    inst.sg:GoToState("nuzzle")
end

local function on_played_with(inst, toy)
    if not toy:HasTag("kitcoonfollowtoy") then return end
    inst._toy_follow_target = toy
    inst:DoTaskInTime(TOY_INTEREST_TIME, function() inst._toy_follow_target = nil end)
end

local function rejoin_den(inst)
    local den = inst.components.entitytracker:GetEntity("home")
    if den then den.components.kitcoonden:AddKitcoon(inst) end
end

local function add_server_side(inst)
    inst.playmatetags, inst.OnLoadPostPass = { "kitcoon" }, rejoin_den
    inst.next_play_time = GetTime() + TUNING.KITCOON_PLAYFUL_DELAY + math.random() * TUNING.KITCOON_PLAYFUL_DELAY_RAND
    function inst.IsPlayful() return true end
    function inst.GetPeepChance() return 0 end

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed, locomotor.runspeed = TUNING.KITCOON_WALK_SPEED / SCALE, TUNING.KITCOON_RUN_SPEED / SCALE
    locomotor.softstop = true
    locomotor:SetTriggersCreep(false)
    locomotor:SetAllowPlatformHopping(true)
    inst:AddComponent("embarker").embark_speed = locomotor.walkspeed + 2
    local follower = inst:AddComponent("follower")
    follower.keepleaderduringminigame, follower.OnChangedLeader = true, leave_den
    local sleeper = inst:AddComponent("sleeper")
    sleeper:SetResistance(3)
    sleeper.testperiod = GetRandomWithVariance(6, 2)
    sleeper:SetSleepTest(should_sleep)
    sleeper:SetWakeTest(should_wake_up)
    for name in ("kitcoon inspectable named timer entitytracker drownable"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    Parts.of_prefab(inst, "kitcoon", { components = "hideandseekhider" })
    inst:SetStateGraph("SGkitcoon")
    inst:SetBrain(require("brains/kitcoonbrain"))

    inst:ListenForEvent("epicscare", on_scared)
    inst:ListenForEvent("on_petted", on_petted)
    inst:ListenForEvent("on_played_with", on_played_with)
end

local kitcoons = {}
for coat in ("forest savanna deciduous marsh grass rocky desert moon yot"):gmatch("%S+") do
    local look = {
        bank = "kitcoon", build = "kitcoon_" .. coat .. "_build", anim = "idle_loop", faces = 6, scale = SCALE,
        shadow = { 1, 0.33 }, mass = 1, radius = 0.5,
        tags = { "kitcoon", "companion", "notraptrigger", "noauradamage", "NOBLOCK" },
    }
    table.insert(kitcoons, Prefab("kitcoon_" .. coat, function()
        local inst = body(look)
        if TheWorld.ismastersim then add_server_side(inst) end
        return inst
    end))
end

return unpack(kitcoons)
