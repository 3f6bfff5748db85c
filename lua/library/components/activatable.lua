local Kit = require("util/componentkit")

---@class Activatable
---@field OnActivate (fun(inst: table, doer: table): boolean?, string?)?
---@field CanActivateFn (fun(inst: table, doer: table): boolean, string?)?
local Activatable = Class(function(self, inst)
    self.inst = inst
    self.inactive = true
    self.standingaction, self.quickaction = false, false
    self.forcerightclickaction, self.forcenopickupaction = false, false
end, nil, {
    inactive = Kit.tagged("inactive"),
    standingaction = Kit.tagged("standingactivation"),
    quickaction = Kit.tagged("quickactivation"),
    forcerightclickaction = Kit.tagged("activatable_forceright"),
    forcenopickupaction = Kit.tagged("activatable_forcenopickup"),
})

Activatable.OnRemoveFromEntity = Kit.untag("inactive", "standingactivation", "quickactivation",
    "activatable_forceright", "activatable_forcenopickup")

---@return boolean allowed, string? reason
function Activatable:CanActivate(doer)
    if self.CanActivateFn then return self.CanActivateFn(self.inst, doer) end
    return self.inactive
end

---@return boolean? success, string? reason
function Activatable:DoActivate(doer)
    if self.OnActivate == nil then return nil end
    self.inactive = false
    local success, reason = self.OnActivate(self.inst, doer)
    if success then self.inst:PushEvent("onactivated", { doer = doer }) end
    return success, reason
end

function Activatable:GetDebugString() return tostring(self.inactive) end

return Activatable
