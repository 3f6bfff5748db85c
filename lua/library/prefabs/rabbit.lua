local body = require("prefabs/creatures/body")

local ALARM_DIST, MAX_ALARMED = 30, 5
local RABBIT_TAGS, HIDDEN_TAGS = { "rabbit" }, { "INLIMBO" }

local LOOK = {
    bank = "rabbit", build = "rabbit_build", anim = "idle", faces = 4, shadow = { 1, 0.75 }, mass = 1, radius = 0.5,
    tags = { "animal", "prey", "rabbit", "smallcreature", "canbetrapped", "cattoy", "catfood", "stunnedbybomb" },
}
local SOUNDS = { scream = "dontstarve/rabbit/scream", hurt = "dontstarve/rabbit/scream_short" }

local function raise_alarm(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for rank, rabbit in ipairs(TheSim:FindEntities(x, y, z, ALARM_DIST, RABBIT_TAGS, HIDDEN_TAGS)) do
        if rank <= MAX_ALARMED then rabbit:PushEvent("gohome") end
    end
end

local function on_dropped(inst)
    inst.sg:GoToState("stunned")
end

local function create()
    local inst = body(LOOK)
    MakeFeedableSmallLivestockPristine(inst)
    if not TheWorld.ismastersim then return inst end
    inst.sounds = SOUNDS

    inst:AddComponent("locomotor").runspeed = TUNING.RABBIT_RUN_SPEED
    inst:AddComponent("health"):SetMaxHealth(TUNING.RABBIT_HEALTH)
    inst:AddComponent("combat").hiteffectsymbol = "chest"
    inst:AddComponent("eater"):SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    inst:AddComponent("lootdropper"):SetLoot({ "smallmeat" })
    inst:AddComponent("cookable").product = "cookedsmallmeat"
    inst:AddComponent("sleeper").watchlight = true
    local item = inst:AddComponent("inventoryitem")
    item.nobounce, item.canbepickedup, item.canbepickedupalive = true, false, true
    item:SetSinks(true)
    for name in ("knownlocations inspectable tradable timer drownable sanityaura"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    MakeSmallBurnableCharacter(inst, "chest")
    MakeTinyFreezableCharacter(inst, "chest")
    MakeHauntablePanic(inst)
    inst:SetStateGraph("SGrabbit")
    inst:SetBrain(require("brains/rabbitbrain"))
    MakeFeedableSmallLivestock(inst, TUNING.RABBIT_PERISH_TIME, nil, on_dropped)

    inst:ListenForEvent("attacked", raise_alarm)
    return inst
end

return Prefab("rabbit", create)
