local Interface = require("gameonly/interface")

--- A node of the interface. Nothing is drawn, but the tree, the focus and the input all work.
---@class Widget
local Widget = Interface.class("widgets/widget", function(self, name)
    self.name = name or "widget"
    self.children, self.callbacks, self.focus_flow, self.focus_flow_args = {}, {}, {}, {}
    self.enabled, self.shown, self.focus, self.can_fade_alpha = true, true, false, true
    self.inst = CreateEntity()
    self.inst.widget = self
    self.inst:AddTag("widget")
    self.inst:AddTag("UI")
    self.inst.entity:AddUITransform()
    self.inst.persists = false
end)

shallowcopy(require("ui/focus"), Widget)
shallowcopy(require("ui/placement"), Widget)

-- Hooks for derived classes.
for name in ("OnShow OnHide OnEnable OnDisable OnGainFocus OnLoseFocus OnStopForceProcessTextInput"):gmatch("%S+") do
    Widget[name] = function() end
end

function Widget:__tostring() return tostring(self.name) end
function Widget:GetChildren() return self.children end
function Widget:GetParent() return self.parent end
function Widget:SetParentScrollList(list) self.parent_scroll_list = list end
function Widget:SetClickable(val) self.inst.entity:SetClickable(val) end
function Widget:MoveToBack() self.inst.entity:MoveToBack() end
function Widget:MoveToFront() self.inst.entity:MoveToFront() end
function Widget:StartUpdating() TheFrontEnd:StartUpdatingWidget(self) end
function Widget:StopUpdating() TheFrontEnd:StopUpdatingWidget(self) end
function Widget:UpdateWhilePaused(update_while_paused) self.update_while_paused = update_while_paused end
function Widget:IsVisible() return self.shown and (self.parent == nil or self.parent:IsVisible()) end
function Widget:IsEnabled() return self.enabled and (self.parent == nil or self.parent:IsEnabled()) end

function Widget:GetParentScreen()
    local parent = self.parent
    return parent ~= nil and (parent.is_screen and parent or parent:GetParentScreen()) or nil
end

---@generic T
---@param child T
---@return T
function Widget:AddChild(child)
    if child.parent ~= nil then child.parent.children[child] = nil end
    self.children[child], child.parent = child, self
    child.inst.entity:SetParent(self.inst.entity)
    return child
end

function Widget:RemoveChild(child)
    if child == nil then return end
    self.children[child], child.parent = nil, nil
    if child.inst:IsValid() then child.inst.entity:SetParent(nil) end
end

function Widget:KillAllChildren()
    for child in pairs(self.children) do child:Kill() end
end

function Widget:Kill()
    self:StopUpdating()
    self:KillAllChildren()
    self:StopFollowMouse()
    if self.parent ~= nil then self.parent.children[self] = nil end
    self.inst.widget = nil
    self.inst:Remove()
end

function Widget:Show()
    local was_hidden = not self.shown
    self.shown = true
    self.inst.entity:Show(false)
    self:OnShow(was_hidden)
end

function Widget:Hide()
    local was_visible = self.shown
    self.shown = false
    self.inst.entity:Hide(false)
    self:OnHide(was_visible)
end

function Widget:Enable()
    self.enabled = true
    self:OnEnable()
end

function Widget:Disable()
    self.enabled = false
    self:OnDisable()
end

function Widget:HookCallback(event, fn)
    self:UnhookCallback(event)
    self.callbacks[event] = fn
    self.inst:ListenForEvent(event, fn)
end

function Widget:UnhookCallback(event)
    if self.callbacks[event] ~= nil then self.inst:RemoveEventCallback(event, self.callbacks[event]) end
    self.callbacks[event] = nil
end

function Widget:SetCanFadeAlpha(fade, skipChildren)
    self.can_fade_alpha = fade
    for child in pairs(skipChildren and {} or self.children) do child:SetCanFadeAlpha(fade) end
end

function Widget:SetFadeAlpha(alpha, skipChildren)
    if not self.can_fade_alpha then return end
    for child in pairs(skipChildren and {} or self.children) do child:SetFadeAlpha(alpha) end
end

function Widget:SetTooltip(str) self.tooltip = str end
function Widget:SetTooltipColour(r, g, b, a) self.tooltipcolour = { r, g, b, a } end
function Widget:SetTooltipPos(pos, y, z) self.tooltip_pos = type(pos) == "number" and Vector3(pos, y, z) or pos end

for method, field in pairs({
    GetTooltip = "tooltip", GetTooltipColour = "tooltipcolour", GetTooltipPos = "tooltip_pos",
}) do
    Widget[method] = function(self)
        if not self.focus then return nil end
        local child = self:GetFocusChild()
        return child ~= nil and child[method](child) or self[field]
    end
end

function Widget:SetHoverText(text, params)
    if text == nil or text == "" then return end
    self.hovertext = self.hovertext or self:AddChild(require("widgets/text")(NEWFONT_OUTLINE, 22))
    self.hovertext:SetString(text)
    self.hovertext:Hide()
end

function Widget:ClearHoverText()
    if self.hovertext ~= nil then self.hovertext:Kill() end
    self.hovertext = nil
end

return Widget
