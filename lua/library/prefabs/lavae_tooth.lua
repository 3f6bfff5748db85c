local function crumble_to_ash(inst)
    if not inst:IsValid() then return end
    local ash, holder = SpawnPrefab("ash"), inst.components.inventoryitem:GetContainer()
    ash.Transform:SetPosition(inst.Transform:GetWorldPosition())
    local slot = holder and holder:GetItemSlot(inst)
    inst:Remove()
    if holder then holder:GiveItem(ash, slot) end
end

local function on_spawn(inst, pet)
    inst:ListenForEvent("onremove", inst.OnPetLost, pet)
end

local function on_despawn(inst, pet)
    inst:RemoveEventCallback("onremove", inst.OnPetLost, pet)
    pet:Remove()
end

local function create()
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

    function inst.OnPetLost() crumble_to_ash(inst) end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst:AddComponent("leader")
    local leash = inst:AddComponent("petleash")
    leash:SetPetPrefab("lavae_pet")
    leash:SetOnSpawnFn(on_spawn)
    leash:SetOnDespawnFn(on_despawn)
    return inst
end

return Prefab("lavae_tooth", create)
