local FLOWER_TAGS = { "flower" }

--- Visits flowers, and after enough of them can plant a new one.
---@class Pollinator
---@field target? table the flower it is heading for
local Pollinator = Class(function(self, inst)
    self.inst, self.flowers = inst, {}
    self.distance, self.maxdensity, self.collectcount = 5, 4, 5
    inst:AddTag("pollinator")
end)

function Pollinator:OnRemoveFromEntity()
    self.inst:RemoveTag("pollinator")
end

---@param flower? table
---@return boolean
function Pollinator:CanPollinate(flower)
    return flower ~= nil and flower:HasTag("flower") and not table.contains(self.flowers, flower)
end

---@param flower table
function Pollinator:Pollinate(flower)
    if not self:CanPollinate(flower) then return end
    table.insert(self.flowers, flower)
    self.target = nil
end

---@return boolean
function Pollinator:HasCollectedEnough()
    return #self.flowers > self.collectcount
end

---@return boolean room for another flower here
function Pollinator:CheckFlowerDensity()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return #TheSim:FindEntities(x, y, z, self.distance, FLOWER_TAGS) < self.maxdensity
end

function Pollinator:CreateFlower()
    if not (self:HasCollectedEnough() and self.inst:IsOnValidGround()) then return end
    local flower = SpawnPrefab(GetRandomItem(self.flowers).prefab)
    flower.planted = true
    flower.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
    self.flowers = {}
end

---@return string
function Pollinator:GetDebugString()
    return ("flowers: %d, cancreate: %s"):format(#self.flowers, tostring(self:HasCollectedEnough()))
end

return Pollinator
