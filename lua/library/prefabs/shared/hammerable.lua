local function collapse(inst)
    local parts = inst.components
    if parts.burnable and parts.burnable:IsBurning() then parts.burnable:Extinguish() end
    if parts.stewer and parts.stewer:IsDone() then parts.stewer:Harvest() end
    parts.lootdropper:DropLoot()
    if parts.container then parts.container:DropEverything() end
    SpawnPrefab("collapse_small").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:Remove()
end

local function shake(inst)
    local container = inst.components.container
    if container == nil then return end
    container:DropEverything(nil, true)
    container:Close()
end

---Lets a hammer take a structure apart, for half of its recipe.
---@param inst table
---@param blows integer
return function(inst, blows)
    inst:AddComponent("lootdropper")
    local workable = inst:AddComponent("workable")
    workable:SetWorkAction(ACTIONS.HAMMER)
    workable:SetWorkLeft(blows)
    workable:SetOnWorkCallback(shake)
    workable:SetOnFinishCallback(collapse)
end
