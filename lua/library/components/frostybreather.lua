local function set_breathing(self, breathing)
    if breathing and not self.breath then
        self.breath = self.inst:SpawnChild("frostbreath")
        self.breath.Transform:SetPosition(self:GetOffset())
    elseif self.breath and not breathing then
        self.breath:Remove()
        self.breath = nil
    end
end

local function refresh(self)
    set_breathing(self, self.forced_breath or GetLocalTemperature(self.inst) <= TUNING.FROSTY_BREATH)
end

local function force(self, forced)
    self.forced_breath = forced
    refresh(self)
end

--- Whether, and where, an entity's breath shows in the cold.
---@class FrostyBreather
local FrostyBreather = Class(function(self, inst)
    self.inst, self.enabled, self.forced_breath = inst, true, false
    self.offset = Vector3(0, 0, 0)
    self.breathevent = net_event(inst.GUID, "frostybreather.breathevent")
    self:WatchWorldState("temperature", refresh)
    refresh(self)
end)

function FrostyBreather:OnRemoveFromEntity()
    self:StopWatchingWorldState("temperature", refresh)
    set_breathing(self, false)
end

function FrostyBreather:SetOffset(x, y, z)
    self.offset = Vector3(x, y, z)
    if self.breath then self.breath.Transform:SetPosition(self:GetOffset()) end
end

function FrostyBreather:SetOffsetFn(fn) self.offset_fn = fn end
function FrostyBreather:GetOffset() return (self.offset_fn and self.offset_fn(self.inst) or self.offset):Get() end
function FrostyBreather:Enable() self.enabled = true end
function FrostyBreather:Disable() self.enabled = false end
function FrostyBreather:ForceBreathOn() force(self, true) end
function FrostyBreather:ForceBreathOff() force(self, false) end

function FrostyBreather:EmitOnce()
    if self.enabled then self.breathevent:push() end
end

return FrostyBreather
