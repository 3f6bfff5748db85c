local brain = require("brains/scampbrain")

-- The scamp borrows the game's rabbit art.
local assets = {
    Asset("ANIM", "anim/ds_rabbit_basic.zip"),
    Asset("ANIM", "anim/rabbit_build.zip"),
}

local function MakeScamp()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()

    inst.AnimState:SetBank("rabbit")
    inst.AnimState:SetBuild("rabbit_build")
    inst.AnimState:SetMultColour(1, 0.7, 0.7, 1)
    inst.Transform:SetFourFaced()
    MakeCharacterPhysics(inst, 1, 0.5)
    inst:AddTag("animal")

    -- Clients stop here. Components, the stategraph and the brain live on the server.
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed = TUNING.SCAMP.WALK_SPEED
    locomotor.runspeed = TUNING.SCAMP.RUN_SPEED

    inst:AddComponent("health"):SetMaxHealth(TUNING.SCAMP.HEALTH)
    inst:AddComponent("eater"):SetDiet({ FOODTYPE.BERRY, FOODTYPE.VEGGIE })
    inst:AddComponent("combat")
    inst:AddComponent("lootdropper")
    inst:AddComponent("inspectable")

    inst:SetStateGraph("SGscamp")
    inst:SetBrain(brain)
    return inst
end

return Prefab("scamp", MakeScamp, assets)
