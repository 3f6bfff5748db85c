local Kit = require("util/componentkit")

---Attacks everything nearby on a timer.
---@class Aura
---@field auratestfn? fun(inst, target): boolean
local Aura = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, radius = 3, tickperiod = 1, active = false, applying = false,
        auraexcludetags = { "noauradamage", "INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost" },
    })
    self._fn = function(target) return self.auratestfn(inst, target) end
end)

local function set_applying(self, applying)
    if applying ~= self.applying then self.inst:PushEvent(applying and "startaura" or "stopaura") end
    self.applying = applying
end

function Aura:Enable(val)
    val = val ~= false
    if val == self.active then return end
    self.active = val
    Kit.cancel(self, "task")
    if not val then return set_applying(self, false) end
    self.task = self.inst:DoPeriodicTask(self.tickperiod, function() self:OnTick() end)
end

function Aura:OnTick()
    local inst = self.inst
    Kit.call(self.pretickfn, inst)
    local hits = Kit.tell(inst, "combat", "DoAreaAttack",
        inst, self.radius, nil, self.auratestfn and self._fn, nil, self.auraexcludetags)
    set_applying(self, (hits or 0) > 0)
end

function Aura:GetDebugString() return ("%s within %.2f"):format(self.active and "hurts" or "idle", self.radius) end

return Aura
