-- The named parts of a generated world. A flat world has none unless a scenario fills in TheWorld.topology.
local Map = {}

---@return table? node, integer? index
function Map:FindNodeAtPoint(x, y, z)
    local index = self:GetNodeIdAtPoint(x, y, z)
    return TheWorld.topology.nodes[index], index
end

---@param tag? string
---@return table? node, integer? index
function Map:FindVisualNodeAtPoint(x, y, z, tag)
    local node, index = self:FindNodeAtPoint(x, y, z)
    if node and (tag == nil or table.contains(node.tags, tag)) then return node, index end
    return nil, 0
end

---@return boolean
function Map:NodeAtPointHasTag(x, y, z, tag)
    return self:FindVisualNodeAtPoint(x, y, z, tag) ~= nil
end

---@return string? id, integer index
function Map:GetTopologyIDAtPoint(x, y, z)
    local index = self:GetNodeIdAtPoint(x, y, z)
    return TheWorld.topology.ids[index], index
end

---@return boolean
function Map:IsInLunacyArea(x, y, z)
    return TheWorld.state.isalterawake and TheWorld.state.isnight or self:NodeAtPointHasTag(x, y, z, "lunacyarea")
end

-- Each arena is marked out by a world component; without it, no point is inside.
local function ask(component, method)
    return function(_, ...)
        local manager = TheWorld.net and TheWorld.net.components[component]
        return manager ~= nil and manager[method](manager, ...)
    end
end

Map.IsPointInSharkBoiArena = ask("sharkboimanagerhelper", "IsPointInArena")
Map.IsPointInWagPunkArena = ask("wagpunk_floor_helper", "IsPointInArena")
Map.IsWagPunkArenaBarrierUp = ask("wagpunk_floor_helper", "IsBarrierUp")
Map.IsPointInVaultRoom = ask("vault_floor_helper", "IsPointInVaultRoom_Internal")
Map.IsPointInAnyVault = Map.IsPointInVaultRoom

---@return boolean
function Map:IsPointInWagPunkArenaAndBarrierIsUp(x, y, z)
    return self:IsWagPunkArenaBarrierUp() and self:IsPointInWagPunkArena(x, y, z)
end

return Map
