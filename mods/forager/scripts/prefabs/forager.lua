local brain = require("brains/foragerbrain")

-- The art is the game's rabbit, so the mod ships none.
local assets = {
    Asset("ANIM", "anim/ds_rabbit_basic.zip"),
    Asset("ANIM", "anim/rabbit_build.zip"),
}
local prefabs = { "smallmeat" }

local function SettleHere(inst)
    local keep_saved_home = true
    inst.components.knownlocations:RememberLocation("home", inst:GetPosition(), keep_saved_home)
end

local function AddServerSide(inst)
    -- The stategraph's first state uses the locomotor, so that comes first.
    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed, locomotor.runspeed = TUNING.FORAGER.WALK_SPEED, TUNING.FORAGER.RUN_SPEED

    inst:AddComponent("health"):SetMaxHealth(TUNING.FORAGER.HEALTH)
    inst:AddComponent("combat").hiteffectsymbol = "chest"
    inst:AddComponent("lootdropper"):SetLoot({ "smallmeat" })
    inst:AddComponent("inventory")
    inst:AddComponent("knownlocations")
    inst:AddComponent("inspectable")
    inst:AddComponent("sleeper")
    MakeSmallBurnableCharacter(inst, "chest")
    MakeHauntablePanic(inst)

    inst:SetStateGraph("SGforager")
    inst:SetBrain(brain)

    -- Whoever spawns an entity places it afterwards, so its position is known a tick later.
    inst:DoTaskInTime(0, SettleHere)
end

local function Create()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddDynamicShadow()
    inst.entity:AddNetwork()

    MakeCharacterPhysics(inst, 1, 0.5)
    inst.Transform:SetFourFaced()
    inst.DynamicShadow:SetSize(1, 0.75)
    inst.AnimState:SetBank("rabbit")
    inst.AnimState:SetBuild("rabbit_build")
    inst.AnimState:SetMultColour(0.7, 1, 0.7, 1)
    inst:AddTag("animal")
    inst:AddTag("smallcreature")

    inst.entity:SetPristine()
    if TheWorld.ismastersim then AddServerSide(inst) end
    return inst
end

return Prefab("forager", Create, assets, prefabs)
