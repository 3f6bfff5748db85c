local Interface = require("gameonly/interface")
local to_colour = require("ui/colour")
local Text = require("widgets/text")

--- Text that the user can type into.
---@class TextEdit : Text
local TextEdit = Interface.class("widgets/textedit", function(self, font, size, text, colour)
    Text._ctor(self, font, size, text, colour)
    self.editing, self.conversions = false, {}
end)

for method, field in pairs({
    SetTextLengthLimit = "limit", SetCharacterFilter = "validchars", SetInvalidCharacterFilter = "invalidchars",
    SetForceEdit = "force_edit", SetAllowNewline = "allow_newline", SetPassword = "password",
    SetForceUpperCase = "force_upper_case", EnableScrollEditWindow = "scrolls", EnableRegionSizeLimit = "regionlimit",
    SetHelpTextEdit = "edit_helptext", SetHelpTextCancel = "cancel_helptext", SetHelpTextApply = "apply_helptext",
    SetFocusedImage = "focusimage", SetOnTabGoToTextEditWidget = "nextTextEditWidget", SetTextPrompt = "prompt_text",
}) do
    TextEdit[method] = function(self, value) self[field] = value end
end

function TextEdit:SetIdleTextColour(...) self.idle_text_color = to_colour(...) end
function TextEdit:SetEditTextColour(...) self.edit_text_color = to_colour(...) end
function TextEdit:SetEditCursorColour(...) self.inst.TextWidget:SetEditCursorColour(unpack(to_colour(...))) end
function TextEdit:SetTextConversion(in_char, out_char) self.conversions[in_char] = out_char end
function TextEdit:GetLineEditString() return self:GetString() end
function TextEdit:OnStopForceProcessTextInput() self:SetEditing(false) end

function TextEdit:SetEditing(editing)
    self.editing = editing
    if editing then self:SetFocus() end
    if self.force_edit then TheFrontEnd:SetForceProcessTextInput(editing, self) end
end

function TextEdit:ValidateChar(text)
    return (self.validchars == nil or self.validchars:find(text, 1, true) ~= nil)
        and (self.invalidchars == nil or self.invalidchars:find(text, 1, true) == nil)
        and (self.limit == nil or self:GetString():utf8len() < self.limit)
end

function TextEdit:OnTextInput(text)
    text = self.conversions[text] or text
    if not self.editing or not self:ValidateChar(text) then return false end
    self:SetString(self:GetString() .. (self.force_upper_case and text:upper() or text))
    if self.OnTextInputted ~= nil then self.OnTextInputted() end
    return true
end

function TextEdit:OnProcess()
    self:SetEditing(false)
    if self.OnTextEntered ~= nil then self.OnTextEntered(self:GetString()) end
end

function TextEdit:OnRawKey(key, down)
    if not self.editing then return false end
    if down and key == KEY_BACKSPACE then self:SetString(self:GetString():utf8sub(1, -2)) end
    if not down and key == KEY_ENTER then self:OnProcess() end
    return true
end

function TextEdit:OnControl(control, down)
    if not self.enabled or not self.editing and control ~= CONTROL_ACCEPT then return false end
    if not down and (control == CONTROL_CANCEL or not self.editing) then self:SetEditing(not self.editing) end
    return true
end

return TextEdit
