local Kit = require("util/componentkit")

---`i_` fields hold where a tween starts, and `t_` fields where it ends.
---@class LightTweener
local LightTweener = Class(function(self, inst)
    Kit.assign(self, { inst = inst, timepassed = 0, tweening = false })
end)

local function show(self, progress)
    local function at(name)
        local from, to = self["i_" .. name], self["t_" .. name]
        return progress >= 1 and to or Lerp(from, to, progress)
    end
    self.light:SetRadius(at("radius"))
    self.light:SetIntensity(at("intensity"))
    self.light:SetFalloff(at("falloff"))
    self.light:SetColour(at("colour_r"), at("colour_g"), at("colour_b"))
end

---Values left nil stay as they are.
---@param callback? fun(inst, light)
function LightTweener:StartTween(light, rad, intensity, falloff, colour, time, callback)
    self.light = light or self.light
    light = self.light
    if not light then return print("lighttweener has no light to tween") end
    local function span(name, from, to) self["i_" .. name], self["t_" .. name] = from or to, to or from end
    local r, g, b = light:GetColour()
    colour = colour or {}
    span("radius", light:GetRadius(), rad)
    span("intensity", light:GetIntensity(), intensity)
    span("falloff", light:GetFalloff(), falloff)
    span("colour_r", r, colour[1])
    span("colour_g", g, colour[2])
    span("colour_b", b, colour[3])
    self.callback, self.time, self.timepassed, self.tweening = callback, time, 0, true
    if time > 0 then self.inst:StartUpdatingComponent(self) else self:EndTween() end
end

function LightTweener:EndTween()
    if not self.light then return end
    show(self, 1)
    self.tweening = false
    self.inst:StopUpdatingComponent(self)
    Kit.call(self.callback, self.inst, self.light)
end

function LightTweener:OnUpdate(dt)
    if not self.light then return end
    self.timepassed = self.timepassed + dt
    if self.timepassed >= self.time then self:EndTween() else show(self, self.timepassed / self.time) end
end

return LightTweener
