local function fn()
    local inst = CreateEntity()
    inst.entity:AddUITransform()
    inst.entity:AddMiniMap()
    inst:AddTag("minimap")
    inst.entity:SetCanSleep(false)
    for _, atlases in ipairs(ModManager:GetPostInitData("MinimapAtlases")) do
        for _, atlas in ipairs(atlases) do
            inst.MiniMap:AddAtlas(resolvefilepath(atlas))
        end
    end
    return inst
end

return Prefab("minimap", fn)
