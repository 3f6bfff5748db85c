---A visible, networked entity.
---@param look string[] the bank, the build and the animation
---@param tags string[]?
---@return table
return function(look, tags)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank(look[1])
    inst.AnimState:SetBuild(look[2] or look[1])
    inst.AnimState:PlayAnimation(look[3] or "idle")
    for _, tag in pairs(tags or {}) do inst:AddTag(tag) end
    return inst
end
