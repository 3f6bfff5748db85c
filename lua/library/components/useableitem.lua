local Kit = require("util/componentkit")

---Equipment that can be put to use while it is worn.
---@class UseableItem
local UseableItem = Class(function(self, inst)
    self.inst = inst
    self.inuse = false
end, nil, { inuse = Kit.tagged("inuse") })

Kit.setters(UseableItem, { SetOnUseFn = "onusefn", SetOnStopUseFn = "onstopusefn" })
UseableItem.OnRemoveFromEntity = Kit.untag("inuse")

---@return boolean
function UseableItem:CanInteract(doer)
    local equippable = self.inst.replica.equippable
    return not self.inuse and equippable ~= nil and equippable:IsEquipped()
end

---@return boolean inuse
function UseableItem:StartUsingItem()
    self.inuse = true
    self.inuse = Kit.call(self.onusefn, self.inst) ~= false
    Kit.call(self.stopuseevents, self.inst)
    return self.inuse
end

function UseableItem:StopUsingItem()
    self.inuse = false
    Kit.call(self.onstopusefn, self.inst)
end

return UseableItem
