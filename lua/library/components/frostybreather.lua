--- Whether, and where, an entity's breath shows in the cold.
---@class FrostyBreather
local FrostyBreather = Class(function(self, inst)
    self.inst, self.enabled, self.forced_breath = inst, true, false
    self.offset = Vector3(0, 0, 0)
    self.breathevent = net_event(inst.GUID, "frostybreather.breathevent")
end)

function FrostyBreather:SetOffset(x, y, z) self.offset = Vector3(x, y, z) end
function FrostyBreather:SetOffsetFn(fn) self.offset_fn = fn end
function FrostyBreather:GetOffset() return (self.offset_fn and self.offset_fn(self.inst) or self.offset):Get() end
function FrostyBreather:Enable() self.enabled = true end
function FrostyBreather:Disable() self.enabled = false end
function FrostyBreather:ForceBreathOn() self.forced_breath = true end
function FrostyBreather:ForceBreathOff() self.forced_breath = false end

function FrostyBreather:EmitOnce()
    if self.enabled then self.breathevent:push() end
end

return FrostyBreather
