local Interface = require("gameonly/interface")
local Widget = require("widgets/widget")

-- The game leaves this class in a global, and mods use it without requiring it.
Image = require("widgets/image") -- luacheck: ignore 121

local FOCUS_MOVES = {
    [CONTROL_FOCUS_UP] = MOVE_UP, [CONTROL_FOCUS_DOWN] = MOVE_DOWN,
    [CONTROL_FOCUS_LEFT] = MOVE_LEFT, [CONTROL_FOCUS_RIGHT] = MOVE_RIGHT,
}

--- The stack of open screens, and the input that reaches them.
---@class FrontEnd
FrontEnd = Interface.class("frontend", function(self)
    self.screenstack, self.updating_widgets, self.alpha = {}, {}, 0
    self.screenroot, self.overlayroot = Widget("screenroot"), Widget("overlayroot")
    self.screenroot.is_screen, self.overlayroot.is_screen = true, true
    self.gameinterface = CreateEntity()
    self.gameinterface.entity:AddSoundEmitter()
    TheInput:AddKeyHandler(function(key, down) self:OnRawKey(key, down) end)
    TheInput:AddTextInputHandler(function(text) self:OnTextInput(text) end)
end)

function FrontEnd:GetSound() return self.gameinterface.SoundEmitter end
function FrontEnd:GetActiveScreen() return self.screenstack[#self.screenstack] end
function FrontEnd:GetScreenStackSize() return #self.screenstack end
function FrontEnd:IsScreenInStack(screen) return table.contains(self.screenstack, screen) end
function FrontEnd:GetFadeLevel() return self.alpha end
function FrontEnd:SetFadeLevel(alpha) self.alpha = alpha end
function FrontEnd:IsControlsDisabled() return self.alpha > 0 end
function FrontEnd:LockFocus(lock) self.focus_locked = lock end
function FrontEnd:GetIsOfflineMode() return self.offline end
function FrontEnd:SetOfflineMode(isOffline) self.offline = isOffline end
function FrontEnd:StopTrackingMouse() self.tracking_mouse = false end
function FrontEnd:StartUpdatingWidget(w) self.updating_widgets[w] = true end
function FrontEnd:StopUpdatingWidget(w) self.updating_widgets[w] = nil end
function FrontEnd:ShowTitle(text, subtext) self.titletext, self.subtitletext = text, subtext end
function FrontEnd:HideTitle() self.titletext, self.subtitletext = nil, nil end
function FrontEnd:GetProportionalHUDScale() return self:GetHUDScale() end

local function scale(size)
    return Lerp(0.75, 1.1, size / 10)
end

function FrontEnd:GetHUDScale() return scale(Profile:GetHUDSize()) end
function FrontEnd:GetCraftingMenuScale() return scale(Profile:GetCraftingMenuSize()) end

function FrontEnd:GetOpenScreenOfType(screenname)
    for i = #self.screenstack, 1, -1 do
        if self.screenstack[i].name == screenname then return self.screenstack[i] end
    end
end

function FrontEnd:GetFocusWidget()
    local screen = self:GetActiveScreen()
    return screen and screen:GetDeepestFocus()
end

function FrontEnd:ClearFocus()
    if self:GetActiveScreen() ~= nil then self:GetActiveScreen():SetFocus() end
end

function FrontEnd:PushScreen(screen)
    local covered = self:GetActiveScreen()
    self.focus_locked = false
    if covered ~= nil then covered:OnBecomeInactive() end
    self.screenroot:AddChild(screen)
    table.insert(self.screenstack, screen)
    if not screen:SetDefaultFocus() then screen:SetFocus() end
    screen:OnBecomeActive()
end

function FrontEnd:InsertScreenAtIndex(screen, idx)
    self.screenroot:AddChild(screen)
    table.insert(self.screenstack, idx, screen)
end

function FrontEnd:InsertScreenUnderTop(screen)
    self:InsertScreenAtIndex(screen, math.max(1, #self.screenstack))
end

---@param screen? table the top one if nil
function FrontEnd:PopScreen(screen)
    local top = self:GetActiveScreen()
    screen = screen or top
    if screen == nil or not self:IsScreenInStack(screen) then return end
    self.focus_locked = false
    if screen == top then screen:OnBecomeInactive() end
    table.removearrayvalue(self.screenstack, screen)
    screen:OnDestroy()
    self.screenroot:RemoveChild(screen)
    local uncovered = screen == top and self:GetActiveScreen()
    if uncovered then
        uncovered:SetFocus()
        uncovered:OnBecomeActive()
    end
end

function FrontEnd:ClearScreens()
    while self.screenstack[1] ~= nil do table.remove(self.screenstack):OnDestroy() end
end

function FrontEnd:ShowScreen(screen)
    self:ClearScreens()
    if screen ~= nil then self:PushScreen(screen) end
end

---@param in_or_out boolean FADE_IN or FADE_OUT
function FrontEnd:Fade(in_or_out, time_to_take, cb)
    self.fadedir, self.total_fade_time, self.fadecb = in_or_out, time_to_take, cb
    self.alpha = in_or_out and 1 or 0
end

function FrontEnd:DoFadingUpdate(dt)
    if self.fadedir == nil then return end
    local step = (self.total_fade_time or 0) > 0 and dt / self.total_fade_time or 1
    self.alpha = math.clamp(self.alpha + (self.fadedir and -step or step), 0, 1)
    if self.alpha ~= (self.fadedir and 0 or 1) then return end
    local done = self.fadecb
    self.fadedir, self.fadecb = nil, nil
    if done ~= nil then done() end
end

function FrontEnd:Update(dt)
    self:DoFadingUpdate(dt)
    local screen = self:GetActiveScreen()
    if screen ~= nil then screen:OnUpdate(dt) end
    if next(self.updating_widgets) == nil then return end
    for widget in pairs(shallowcopy(self.updating_widgets)) do
        if self.updating_widgets[widget] and widget.enabled then widget:OnUpdate(dt) end
    end
end

local function to_screen(self, method, ...)
    local screen = not self:IsControlsDisabled() and self:GetActiveScreen()
    return screen and screen[method](screen, ...) or false
end

--- To a widget, a left click is the accept button.
function FrontEnd:OnControl(control, down)
    self.isprimary = control == CONTROL_PRIMARY
    local handled = to_screen(self, "OnControl", self.isprimary and CONTROL_ACCEPT or control, down)
    self.isprimary = false
    return handled or FOCUS_MOVES[control] ~= nil and self:OnFocusMove(FOCUS_MOVES[control], down)
end

function FrontEnd:OnFocusMove(dir, down)
    return down and not self.focus_locked and to_screen(self, "OnFocusMove", dir, down)
end

function FrontEnd:OnMouseButton(button, down, x, y) return to_screen(self, "OnMouseButton", button, down, x, y) end
function FrontEnd:OnMouseMove(x, y) self.lastx, self.lasty, self.tracking_mouse = x, y, true end
function FrontEnd:SetForceProcessTextInput(takeText, widget) self.textProcessorWidget = takeText and widget or nil end

function FrontEnd:OnRawKey(key, down)
    local editor = self.textProcessorWidget
    return editor ~= nil and editor:OnRawKey(key, down) or to_screen(self, "OnRawKey", key, down)
end

function FrontEnd:OnTextInput(text)
    local editor = self.textProcessorWidget
    return editor ~= nil and editor:OnTextInput(text) or to_screen(self, "OnTextInput", text)
end

function FrontEnd:SendScreenEvent(type, message)
    if self:GetActiveScreen() ~= nil then self:GetActiveScreen():HandleEvent(type, message) end
end
