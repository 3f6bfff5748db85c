--- The kitcoons that live in a nursery.
---@class KitcoonDen
---@field OnAddKitcoon? fun(den: table, kitcoon: table, doer: table?)
---@field OnRemoveKitcoon? fun(den: table, kitcoon: table)
local KitcoonDen = Class(function(self, inst)
    self.inst, self.kitcoons, self.num_kitcoons = inst, {}, 0
    self.onremove_kitcoon = function(kitcoon) self:RemoveKitcoon(kitcoon) end
end)

---@param kitcoon table
---@param doer? table
function KitcoonDen:AddKitcoon(kitcoon, doer)
    if self.kitcoons[kitcoon] then return end
    self.kitcoons[kitcoon], self.num_kitcoons = kitcoon, self.num_kitcoons + 1
    self.inst:ListenForEvent("onremove", self.onremove_kitcoon, kitcoon)
    if self.OnAddKitcoon then self.OnAddKitcoon(self.inst, kitcoon, doer) end
end

---@param kitcoon table
function KitcoonDen:RemoveKitcoon(kitcoon)
    if not self.kitcoons[kitcoon] then return end
    self.kitcoons[kitcoon], self.num_kitcoons = nil, self.num_kitcoons - 1
    self.inst:RemoveEventCallback("onremove", self.onremove_kitcoon, kitcoon)
    if self.OnRemoveKitcoon then self.OnRemoveKitcoon(self.inst, kitcoon) end
end

function KitcoonDen:RemoveAllKitcoons()
    for kitcoon in pairs(self.kitcoons) do
        self:RemoveKitcoon(kitcoon)
    end
end

KitcoonDen.OnRemoveFromEntity = KitcoonDen.RemoveAllKitcoons

---@return string
function KitcoonDen:GetDebugString()
    return "Count:" .. self.num_kitcoons
end

return KitcoonDen
