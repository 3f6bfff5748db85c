local Kit = require("util/componentkit")

local function move_out(self, kitcoon)
    if not self.kitcoons[kitcoon] then return end
    self.kitcoons[kitcoon], self.num_kitcoons = nil, self.num_kitcoons - 1
    self.inst:RemoveEventCallback("onremove", self.onremove_kitcoon, kitcoon)
    Kit.call(self.OnRemoveKitcoon, self.inst, kitcoon)
end

---Keeps track of the kitcoons that live in a den.
---@class KitcoonDen
local KitcoonDen = Class(function(self, inst)
    self.inst, self.kitcoons, self.num_kitcoons = inst, {}, 0
    function self.onremove_kitcoon(kitcoon) move_out(self, kitcoon) end
end)

---@param doer? EntityScript who brought it
function KitcoonDen:AddKitcoon(kitcoon, doer)
    if self.kitcoons[kitcoon] then return end
    self.kitcoons[kitcoon], self.num_kitcoons = kitcoon, self.num_kitcoons + 1
    self.inst:ListenForEvent("onremove", self.onremove_kitcoon, kitcoon)
    Kit.call(self.OnAddKitcoon, self.inst, kitcoon, doer)
end

function KitcoonDen:RemoveKitcoon(kitcoon) self.onremove_kitcoon(kitcoon) end

function KitcoonDen:RemoveAllKitcoons()
    for _, kitcoon in ipairs(Kit.members(self.kitcoons)) do self:RemoveKitcoon(kitcoon) end
end

KitcoonDen.OnRemoveFromEntity = KitcoonDen.RemoveAllKitcoons

function KitcoonDen:GetDebugString() return self.num_kitcoons .. " at home" end

return KitcoonDen
