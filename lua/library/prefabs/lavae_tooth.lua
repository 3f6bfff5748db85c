local function CrumbleToAsh(inst)
    if not inst:IsValid() then return end
    local ash, holder = SpawnPrefab("ash"), inst.components.inventoryitem:GetContainer()
    ash.Transform:SetPosition(inst.Transform:GetWorldPosition())
    local slot = holder and holder:GetItemSlot(inst)
    inst:Remove()
    if holder then holder:GiveItem(ash, slot) end
end

local function OnSpawn(inst, pet)
    inst:ListenForEvent("onremove", inst.OnPetLost, pet)
end

local function OnDespawn(inst, pet)
    inst:RemoveEventCallback("onremove", inst.OnPetLost, pet)
    pet:Remove()
end

local function Create()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    MakeInventoryFloatable(inst, "small", 0.05, 0.75)
    inst.AnimState:SetBank("lavae_egg_tooth")
    inst.AnimState:SetBuild("lavae_egg_tooth")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("donotautopick")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    function inst.OnPetLost() CrumbleToAsh(inst) end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst:AddComponent("leader")
    local leash = inst:AddComponent("petleash")
    leash:SetPetPrefab("lavae_pet")
    leash:SetOnSpawnFn(OnSpawn)
    leash:SetOnDespawnFn(OnDespawn)
    return inst
end

return Prefab("lavae_tooth", Create)
