---@class FishingRodReplica
local FishingRod = Class(function(self, inst)
    self.inst = inst
    self._target = net_entity(inst.GUID, "fishingrod._target")
    self._hashookedfish = net_bool(inst.GUID, "fishingrod._hashookedfish")
    self._hascaughtfish = net_bool(inst.GUID, "fishingrod._hascaughtfish")
end)

function FishingRod:SetTarget(target) self._target:set(target) end
function FishingRod:SetHookedFish(fish) self._hashookedfish:set(fish ~= nil) end
function FishingRod:SetCaughtFish(fish) self._hascaughtfish:set(fish ~= nil) end
---@return EntityScript?
function FishingRod:GetTarget() return self._target:value() end
---@return boolean
function FishingRod:HasHookedFish() return self._hashookedfish:value() and self:GetTarget() ~= nil end
---@return boolean
function FishingRod:HasCaughtFish() return self._hascaughtfish:value() end

return FishingRod
