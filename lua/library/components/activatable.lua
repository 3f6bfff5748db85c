local Kit = require("util/componentkit")

local TAGS = {
    inactive = "inactive", standingaction = "standingactivation", quickaction = "quickactivation",
    forcerightclickaction = "activatable_forceright", forcenopickupaction = "activatable_forcenopickup",
}
local properties = {}
for field, tag in pairs(TAGS) do properties[field] = Kit.tagged(tag) end

---A lever, a switch, or anything else that a player sets off.
---@class Activatable
---@field OnActivate? fun(inst, doer): any, string?
---@field CanActivateFn? fun(inst, doer): any, string?
local Activatable = Class(function(self, inst, on_activate)
    self.inst, self.OnActivate = inst, on_activate
    for field in pairs(TAGS) do self[field] = field == "inactive" end
end, nil, properties)

function Activatable:OnRemoveFromEntity()
    for _, tag in pairs(TAGS) do self.inst:RemoveTag(tag) end
end

---@return any allowed, string? reason
function Activatable:CanActivate(doer)
    if not self.CanActivateFn then return self.inactive end
    local allowed, reason = self.CanActivateFn(self.inst, doer)
    return allowed, reason
end

---@return any success, string? reason
function Activatable:DoActivate(doer)
    if not self.OnActivate then return nil end
    self.inactive = false
    local success, reason = self.OnActivate(self.inst, doer)
    if success then self.inst:PushEvent("onactivated", { doer = doer }) end
    return success, reason
end

function Activatable:GetDebugString() return self.inactive and "not yet activated" or "activated" end

return Activatable
