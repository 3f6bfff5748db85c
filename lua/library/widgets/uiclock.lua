local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

---@class UIClock : Widget
local UIClock = Interface.class("widgets/uiclock", function(self)
    Widget._ctor(self, "Clock")
    self._anim, self._moonanim = Parts.Anim(self, "clock01", "idle_day"), Parts.Anim(self, "moon_phases_clock", "hide")
    Parts.Groups(self, self, "_face _rim _hands")
    self._text = Parts.Label(self, BODYTEXTFONT, 33)
    self.inst:ListenForEvent("cycleschanged", function(_, cycles) self:OnCyclesChanged(cycles) end, TheWorld)
    self.inst:ListenForEvent("phasechanged", function(_, phase) self:OnPhaseChanged(phase) end, TheWorld)
    self.inst:ListenForEvent("clocktick", function(_, data) self:OnClockTick(data) end, TheWorld)
    self:OnCyclesChanged(TheWorld.state.cycles)
end)

function UIClock:IsCaveClock() return TheWorld:HasTag("cave") end
function UIClock:OnPhaseChanged(phase) self._phase = phase end
function UIClock:OnClockTick(data) self._time = data.time end
function UIClock:UpdateDayString() self._text:SetString("Day no. " .. self._cycles + 1) end

function UIClock:OnCyclesChanged(cycles)
    self._cycles = cycles
    self:UpdateDayString()
end

return UIClock
