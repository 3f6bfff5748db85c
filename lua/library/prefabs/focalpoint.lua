-- What the camera looks at and the local player hears from.
return Prefab("focalpoint", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddSoundEmitter()
    inst.entity:Hide()
    inst:AddTag("CLASSIFIED")
    inst:AddComponent("focalpoint")
    inst.persists = false
    TheFocalPoint = inst
    return inst
end)
