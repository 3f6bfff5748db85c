local fields = require("components/shared/fields")

---@class UseableItem
local UseableItem = Class(function(self, inst)
    self.inst = inst
    self.inuse = false
end, nil, { inuse = fields.tag("inuse") })

fields.setters(UseableItem, { SetOnUseFn = "onusefn", SetOnStopUseFn = "onstopusefn" })
UseableItem.OnRemoveFromEntity = fields.untag("inuse")

function UseableItem:CanInteract(doer)
    local equippable = self.inst.replica.equippable
    return not self.inuse and equippable ~= nil and equippable:IsEquipped()
end

---@return boolean inuse false if the item's callback returned false
function UseableItem:StartUsingItem()
    self.inuse = true
    if self.onusefn then self.inuse = self.onusefn(self.inst) ~= false end
    fields.notify(self.stopuseevents, self.inst)
    return self.inuse
end

function UseableItem:StopUsingItem()
    self.inuse = false
    fields.notify(self.onstopusefn, self.inst)
end

return UseableItem
