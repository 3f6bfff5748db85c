local Kit = require("util/componentkit")

---@class Waxable
local Waxable = Class(function(self, inst)
    self.inst = inst
    self.needs_spray = false
end, nil, { waxfn = Kit.tagged("waxable"), needs_spray = Kit.tagged("needswaxspray") })

Kit.setters(Waxable, { SetWaxfn = "waxfn" })
Kit.getters(Waxable, { NeedsSpray = "needs_spray" })

function Waxable:SetNeedsSpray(val) self.needs_spray = val ~= false end

Waxable.OnRemoveFromEntity = Kit.untag("waxable", "needswaxspray")

---@return boolean waxed, string? reason
function Waxable:Wax(doer, waxitem)
    if not self.waxfn or (Kit.tell(waxitem, "wax", "GetIsSpray") and not self:NeedsSpray()) then return false end
    local waxed, reason = self.waxfn(self.inst, doer, waxitem)
    if waxed and waxitem.components.finiteuses then
        waxitem.components.finiteuses:Use()
    elseif waxed then
        (Kit.tell(waxitem, "stackable", "Get") or waxitem):Remove()
    end
    return waxed, reason
end

return Waxable
