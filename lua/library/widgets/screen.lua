local Interface = require("gameonly/interface")
local Widget = require("widgets/widget")

--- A widget that TheFrontEnd stacks.
---@class Screen : Widget
local Screen = Interface.class("widgets/screen", function(self, name)
    Widget._ctor(self, name)
    self.handlers, self.is_screen = {}, true
end)

function Screen:OnCreate() end
function Screen:OnDestroy() self:Kill() end
function Screen:OnUpdate(dt) return true end
function Screen:GetHelpText() return "" end
function Screen:OnBecomeInactive() self.last_focus = self:GetDeepestFocus() end

function Screen:OnBecomeActive()
    TheSim:SetUIRoot(self.inst.entity)
    if self.last_focus ~= nil and self.last_focus.inst:IsValid() then self.last_focus:SetFocus() end
end

function Screen:SetDefaultFocus()
    if self.default_focus ~= nil then self.default_focus:SetFocus() end
    return self.default_focus ~= nil or nil
end

function Screen:AddEventHandler(event, fn)
    self.handlers[event] = self.handlers[event] or {}
    self.handlers[event][fn] = true
    return fn
end

function Screen:RemoveEventHandler(event, fn)
    if self.handlers[event] ~= nil then self.handlers[event][fn] = nil end
end

function Screen:HandleEvent(type, ...)
    for handler in pairs(self.handlers[type] or {}) do handler(...) end
end

return Screen
