local Kit = require("util/componentkit")

local TAKES_NO_ROOM = { "FX", "NOBLOCK", "INLIMBO", "DECOR" }

---Visits flowers, and plants one when it has seen enough.
---@class Pollinator
local Pollinator = Class(function(self, inst)
    Kit.assign(self, { inst = inst, flowers = {}, distance = 5, maxdensity = 4, collectcount = 5 })
    inst:AddTag("pollinator")
end)

Pollinator.OnRemoveFromEntity = Kit.untag("pollinator")

---@return boolean
function Pollinator:CanPollinate(flower)
    return flower ~= nil and flower:HasTag("flower") and not table.contains(self.flowers, flower)
end

function Pollinator:Pollinate(flower)
    if self:CanPollinate(flower) then self.flowers[#self.flowers + 1], self.target = flower, nil end
end

---@return boolean
function Pollinator:HasCollectedEnough() return #self.flowers > self.collectcount end

function Pollinator:CreateFlower()
    if not (self:HasCollectedEnough() and self.inst:IsOnValidGround()) then return end
    local seedling = Kit.spawn_at(GetRandomItem(self.flowers).prefab, self.inst.Transform:GetWorldPosition())
    seedling.planted, self.flowers = true, {}
end

---@return boolean roomy as in the game, anything nearby counts as crowding, not flowers alone
function Pollinator:CheckFlowerDensity()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return #TheSim:FindEntities(x, y, z, self.distance, nil, TAKES_NO_ROOM) < self.maxdensity
end

function Pollinator:GetDebugString()
    return ("%d visited, %s"):format(#self.flowers, self:HasCollectedEnough() and "ready to plant" or "gathering")
end

return Pollinator
