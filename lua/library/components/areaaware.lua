--- Tracks which room of the world's layout an entity is in, and whether it stands on certain tiles.
---@class AreaAware
local AreaAware = Class(function(self, inst)
    self.inst = inst
    self.current_area, self.updatedistsq = -1, 16
    self.lastpt = Vector3(-9999, 0, -9999)
    inst:StartUpdatingComponent(self)
    inst:ListenForEvent("done_embark_movement", function() self:UpdatePosition(inst.Transform:GetWorldPosition()) end)
end)

local function enter(self, node, index)
    self.current_area = index
    self.current_area_data = node and {
        id = TheWorld.topology.ids[index], type = node.type, center = node.cent, poly = node.poly, tags = node.tags,
    }
    self.inst:PushEvent("changearea", self.current_area_data)
end

function AreaAware:UpdatePosition(x, y, z)
    local node, index = TheWorld.Map:FindVisualNodeAtPoint(x, y, z)
    if index ~= self.current_area then enter(self, node, index) end
    local underfoot = self.watch_tiles and TheWorld.Map:GetTileAtPoint(x, y, z)
    for tile, was_on in pairs(self.watch_tiles or {}) do
        if was_on ~= (tile == underfoot) then
            self.watch_tiles[tile] = not was_on
            self.inst:PushEvent("on_" .. INVERTED_WORLD_TILES[tile] .. "_tile", not was_on)
        end
    end
end

function AreaAware:OnUpdate(dt)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    if distsq(x, z, self.lastpt.x, self.lastpt.z) <= self.updatedistsq then return end
    self:UpdatePosition(x, y, z)
    self.lastpt.x, self.lastpt.z = x, z
end

function AreaAware:StartCheckingPosition(checkinterval)
    checkinterval = assert(checkinterval or self.checkinterval, "StartCheckingPosition needs an interval")
    self.checkpositiontask = self.inst:DoPeriodicTask(checkinterval, function()
        self:UpdatePosition(self.inst.Transform:GetWorldPosition())
    end)
end

function AreaAware:StartWatchingTile(tile_id)
    self.watch_tiles = self.watch_tiles or {}
    self.watch_tiles[tile_id] = self.watch_tiles[tile_id] or false
end

function AreaAware:StopWatchingTile(tile_id)
    self.watch_tiles[tile_id] = nil
    if not next(self.watch_tiles) then self.watch_tiles = nil end
end

function AreaAware:CurrentlyInTag(tag)
    return self.current_area_data and table.contains(self.current_area_data.tags or {}, tag)
end

function AreaAware:OnRemoveFromEntity() error("removing areaaware is an error in the game too") end
function AreaAware:SetUpdateDist(dist) self.updatedistsq = dist * dist end
function AreaAware:GetCurrentArea() return self.current_area_data end
function AreaAware:GetDebugString() return "in room number " .. tostring(self.current_area) end

return AreaAware
