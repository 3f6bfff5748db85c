-- Which widget has the focus, and how input travels down to it.
local Widget = {}

--- Each kind of input goes to the focused child, and stops where it is handled.
for _, event in ipairs({ "OnControl", "OnMouseButton", "OnRawKey", "OnTextInput" }) do
    Widget[event] = function(self, ...)
        local child = self.focus and self:GetFocusChild()
        return child and child[event](child, ...) or false
    end
end

function Widget:OnFocusMove(dir, down)
    if not self.focus then return false end
    local child = self:GetFocusChild()
    if child ~= nil and child:OnFocusMove(dir, down) then return true end
    local destination = down and FunctionOrValue(self.focus_flow[dir], self)
    if not destination or not destination:IsVisible() or not destination.enabled then return false end
    destination:SetFocus(unpack(self.focus_flow_args[dir] or {}))
    return true
end

function Widget:SetFocusChangeDir(dir, widget, ...)
    self.focus_flow[dir], self.focus_flow_args[dir] = widget, { ... }
end

function Widget:ClearFocusDirs() self.focus_flow, self.focus_flow_args = {}, {} end
function Widget:SetOnGainFocus(fn) self.ongainfocusfn = fn end
function Widget:SetOnLoseFocus(fn) self.onlosefocusfn = fn end
function Widget:IsDeepestFocus() return self.focus and self:GetFocusChild() == nil end

function Widget:GetFocusChild()
    for child in pairs(self.children) do
        if child.focus then return child end
    end
end

function Widget:GetDeepestFocus()
    if not self.focus then return nil end
    local child = self:GetFocusChild()
    return child ~= nil and child:GetDeepestFocus() or self
end

function Widget:ClearFocus()
    if not self.focus then return end
    self.focus = false
    self:OnLoseFocus()
    if self.onlosefocusfn ~= nil then self.onlosefocusfn() end
    for child in pairs(self.children) do child:ClearFocus() end
end

function Widget:SetFocusFromChild(from_child)
    for child in pairs(self.children) do
        if child ~= from_child then child:ClearFocus() end
    end
    if self.focus then return end
    self.focus = true
    self:OnGainFocus()
    if self.ongainfocusfn ~= nil then self.ongainfocusfn() end
    if self.parent ~= nil then self.parent:SetFocusFromChild(self) end
end

function Widget:SetFocus()
    local forward = FunctionOrValue(self.focus_forward)
    if forward ~= nil then return forward:SetFocus() end
    self:SetFocusFromChild(nil)
end

function Widget:IsEditing()
    for child in pairs(self.children) do
        if child:IsEditing() then return true end
    end
    return self.editing or false
end

return Widget
