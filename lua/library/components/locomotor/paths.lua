---@class LocoMotor
local LocoMotor = {}

---@return boolean?
function LocoMotor:IsAquatic()
    local caps = self.pathcaps
    return caps ~= nil and caps.allowocean == true and caps.ignoreLand == true
end

---@return boolean
function LocoMotor:CanPathfindOnWater()
    return self.pathcaps ~= nil and self.pathcaps.allowocean == true
end

---@return boolean
function LocoMotor:IsTerrestrial()
    return self.pathcaps ~= nil and not (self.pathcaps.allowocean or self.pathcaps.ignoreLand)
end

---@return boolean
function LocoMotor:CanPathfindOnLand()
    return self.pathcaps == nil or not self.pathcaps.ignoreLand
end

---@param enabled boolean
---@param capname string
function LocoMotor:AdjustPathCaps(enabled, capname)
    local caps = self.pathcaps or {}
    caps[capname] = enabled and true or nil
    self.pathcaps = next(caps) ~= nil and caps or nil
end

function LocoMotor:WaitingForPathSearch()
    return self.path and self.path.handle
end

function LocoMotor:KillPathSearch()
    if self:WaitingForPathSearch() then TheWorld.Pathfinder:KillSearch(self.path.handle) end
end

function LocoMotor:ResetPath()
    self:KillPathSearch()
    self.path = nil
end

--- Asks for a route when the straight line is blocked. The old route is followed until the new one arrives.
function LocoMotor:FindPath()
    if not self.dest:IsValid() then return end
    local hops = self.allow_platform_hopping
    if hops ~= nil then self:AdjustPathCaps(hops, "allowplatformhopping") end
    local pathfinder = TheWorld.Pathfinder
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local to_x, to_y, to_z = self.dest:GetPoint()
    local tile_x, tile_y = pathfinder:GetPathTileIndexFromPoint(to_x, to_y, to_z)
    local last = self.lastdesttile
    if tile_x and tile_y and last and last.x == tile_x and last.y == tile_y then return end
    self.lastdesttile = { x = tile_x, y = tile_y }

    if pathfinder:IsClear(x, y, z, to_x, to_y, to_z, self.pathcaps) then return self:ResetPath() end
    local following = self.path and self.path.steps
    if self:WaitingForPathSearch() and not following then return end
    self:KillPathSearch()
    local handle = pathfinder:SubmitSearch(x, y, z, to_x, to_y, to_z, self.pathcaps)
    if handle then
        self.path = self.path or {}
        self.path.handle = handle
    end
end

return LocoMotor
