local FORWARDED = [[
    RegisterTileRange AddTile SetTileProperty ChangeTileRenderOrder SetMiniMapTileProperty
    ChangeMiniMapTileRenderOrder AddFalloffTexture SetFalloffProperty ChangeFalloffRenderOrder
]]

---New kinds of ground.
---@param env table
return function(env)
    for name in FORWARDED:gmatch("%S+") do
        env[name] = function(...) require("tilemanager")[name](...) end
    end
end
