local Kit = require("util/componentkit")

---@class ColourTweener
local ColourTweener = Class(function(self, inst)
    Kit.assign(self, { inst = inst, timepassed = 0, tweening = false })
end)

Kit.getters(ColourTweener, { IsTweening = "tweening" })

local function show(self, progress)
    local colour = {}
    for i, name in ipairs({ "colour_r", "colour_g", "colour_b", "alpha" }) do
        local from, to = self["i_" .. name], self["t_" .. name]
        if not (from and to) then return end
        colour[i] = Lerp(from, to, progress)
    end
    self.inst.AnimState:SetMultColour(unpack(colour))
end

---@param colour number[] red, green, blue and alpha
function ColourTweener:StartTween(colour, time, callback, usewallupdate)
    local inst = self.inst
    if #colour < 3 then colour = { 1, 1, 1, 1 } end
    self.i_colour_r, self.i_colour_g, self.i_colour_b, self.i_alpha = inst.AnimState:GetMultColour()
    self.t_colour_r, self.t_colour_g, self.t_colour_b, self.t_alpha = colour[1], colour[2], colour[3], colour[4] or 1
    self.callback, self.time, self.timepassed, self.tweening = callback, time, 0, true
    self.usewallupdate = usewallupdate
    inst:PushEvent("colourtweener_start")
    if time <= 0 then return self:EndTween() end
    if usewallupdate then inst:StartWallUpdatingComponent(self) else inst:StartUpdatingComponent(self) end
end

function ColourTweener:EndTween()
    show(self, 1)
    if self.usewallupdate then self.inst:StopWallUpdatingComponent(self) else self.inst:StopUpdatingComponent(self) end
    self.tweening, self.usewallupdate = false, nil
    Kit.call(self.callback, self.inst)
    self.inst:PushEvent("colourtweener_end")
end

function ColourTweener:DoUpdate(dt)
    self.timepassed = self.timepassed + dt
    if self.timepassed >= self.time then self:EndTween() else show(self, self.timepassed / self.time) end
end

function ColourTweener:OnUpdate(dt) self:DoUpdate(dt) end
function ColourTweener:OnWallUpdate(dt) self:DoUpdate(dt) end

return ColourTweener
