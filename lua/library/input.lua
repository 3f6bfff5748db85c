local Interface = require("gameonly/interface")
require("events")

--- The keyboard, mouse and gamepad, as the engine reports them.
---@class Input
Input = Interface.class("input", function(self)
    for _, name in ipairs({
        "onkey", "onkeyup", "onkeydown", "onmousebutton", "position", "oncontrol", "ontextinput", "ongesture",
    }) do
        self[name] = EventProcessor()
    end
    self.enabledebugtoggle, self.entitiesundermouse = true, {}
    self.mouse_enabled = not TheNet:IsDedicated()
end)

local VIRTUAL_CONTROLS = {
    [VIRTUAL_CONTROL_INV_ACTION_UP] = CONTROL_INVENTORY_EXAMINE,
    [VIRTUAL_CONTROL_INV_ACTION_DOWN] = CONTROL_INVENTORY_DROP,
    [VIRTUAL_CONTROL_INV_ACTION_LEFT] = CONTROL_INVENTORY_USEONSCENE,
    [VIRTUAL_CONTROL_INV_ACTION_RIGHT] = CONTROL_INVENTORY_USEONSELF,
    [VIRTUAL_CONTROL_INV_UP] = CONTROL_INVENTORY_UP, [VIRTUAL_CONTROL_STRAFE_UP] = CONTROL_INVENTORY_UP,
    [VIRTUAL_CONTROL_INV_DOWN] = CONTROL_INVENTORY_DOWN, [VIRTUAL_CONTROL_STRAFE_DOWN] = CONTROL_INVENTORY_DOWN,
    [VIRTUAL_CONTROL_INV_LEFT] = CONTROL_INVENTORY_LEFT, [VIRTUAL_CONTROL_STRAFE_LEFT] = CONTROL_INVENTORY_LEFT,
    [VIRTUAL_CONTROL_INV_RIGHT] = CONTROL_INVENTORY_RIGHT, [VIRTUAL_CONTROL_STRAFE_RIGHT] = CONTROL_INVENTORY_RIGHT,
}

for kind, processor in pairs({
    KeyUp = "onkeyup", KeyDown = "onkeydown", Control = "oncontrol", Gesture = "ongesture",
}) do
    Input["Add" .. kind .. "Handler"] = function(self, which, fn) return self[processor]:AddEventHandler(which, fn) end
end

-- These hear every event of their kind.
for kind, source in pairs({
    Key = { "onkey", "onkey" }, MouseButton = { "onmousebutton", "onmousebutton" }, Move = { "position", "move" },
    GeneralControl = { "oncontrol", "oncontrol" }, ControlMapping = { "oncontrol", "onmap" },
    TextInput = { "ontextinput", "text" },
}) do
    Input["Add" .. kind .. "Handler"] = function(self, fn) return self[source[1]]:AddEventHandler(source[2], fn) end
end

--- The open screens get the first chance at a control.
function Input:OnControl(control, digitalvalue, analogvalue)
    local is_click = control == CONTROL_PRIMARY or control == CONTROL_SECONDARY
    if is_click and not self.mouse_enabled or TheFrontEnd:OnControl(control, digitalvalue) then return end
    self.oncontrol:HandleEvent(control, digitalvalue, analogvalue)
    self.oncontrol:HandleEvent("oncontrol", control, digitalvalue, analogvalue)
end

function Input:OnRawKey(key, down)
    self.onkey:HandleEvent("onkey", key, down)
    self[down and "onkeydown" or "onkeyup"]:HandleEvent(key)
end

function Input:OnMouseButton(button, down, x, y)
    if not self.mouse_enabled then return end
    TheFrontEnd:OnMouseButton(button, down, x, y)
    self.onmousebutton:HandleEvent("onmousebutton", button, down, x, y)
end

function Input:OnMouseMove(x, y)
    if self.mouse_enabled then TheFrontEnd:OnMouseMove(x, y) end
end

function Input:UpdatePosition(x, y)
    if self.mouse_enabled then self.position:HandleEvent("move", x, y) end
end

function Input:OnText(text) self.ontextinput:HandleEvent("text", text) end
function Input:OnGesture(gesture) self.ongesture:HandleEvent(gesture) end
function Input:OnControlMapped(...) self.oncontrol:HandleEvent("onmap", ...) end
function Input:OnFrameStart() self.hoverinst = nil end

function Input:EnableMouse(enable) self.mouse_enabled = enable and not TheNet:IsDedicated() end
function Input:EnableDebugToggle(enable) self.enabledebugtoggle = enable end
function Input:IsDebugToggleEnabled() return self.enabledebugtoggle end
function Input:PlatformUsesVirtualKeyboard() return false end

function Input:GetControllerID()
    return self.controllerid_cached or TheInputProxy:GetLastActiveControllerIndex() or 0
end

function Input:ControllerConnected() return self:ControllerAttached() or TheInputProxy:IsAnyControllerConnected() end
function Input:ClearCachedController() self.controllerid_cached = nil end

function Input:CacheController()
    self.controllerid_cached = TheInputProxy:GetLastActiveControllerIndex() or 0
    return self.controllerid_cached
end

function Input:ControllerAttached()
    if self.controllerid_cached ~= nil then return self.controllerid_cached > 0 end
    return TheInputProxy:IsAnyControllerActive()
end

function Input:GetActiveControlScheme(schemeId)
    return self:ControllerAttached() and Profile:GetControlScheme(schemeId) or 1
end

function Input:SupportsControllerFreeAiming() return self:GetActiveControlScheme(CONTROL_SCHEME_CAM_AND_INV) >= 4 end
function Input:SupportsControllerFreeCamera() return self:GetActiveControlScheme(CONTROL_SCHEME_CAM_AND_INV) >= 2 end

--- No keys or buttons are bound to the controls here.
function Input:IsControlMapped(deviceId, controlId) return false end
function Input:GetControlIsMouseWheel(controlId) return false end
function Input:ControlsHaveSameMapping(deviceId, first, second) return first == second end
function Input:GetLocalizedControl(deviceId, controlId) return "" end

function Input:ResolveVirtualControls(control)
    if control ~= nil and control >= VIRTUAL_CONTROL_START then return VIRTUAL_CONTROLS[control] end
    return control
end

function Input:IsControlPressed(control)
    control = self:ResolveVirtualControls(control)
    return control ~= nil and TheSim:GetDigitalControl(control)
end

function Input:GetAnalogControlValue(control)
    control = self:ResolveVirtualControls(control)
    return control ~= nil and TheSim:GetAnalogControl(control) or 0
end

function Input:IsKeyDown(key) return TheSim:IsKeyDown(key) end
function Input:IsMouseDown(button) return TheSim:GetMouseButtonState(button) end

function Input:IsPasteKey(key)
    return key == KEY_V and self:IsKeyDown(KEY_CTRL) or key == KEY_INSERT and self:IsKeyDown(KEY_SHIFT)
end

---@return Vector3
function Input:GetScreenPosition()
    local x, y = TheSim:GetPosition()
    return Vector3(x, y, 0)
end

---@return Vector3
function Input:GetWorldPosition()
    return Vector3(TheSim:ProjectScreenPos(TheSim:GetPosition()))
end

function Input:GetWorldXZWithHeight(height)
    local point = self:GetWorldPosition()
    return point.x, point.z
end

function Input:GetAllEntitiesUnderMouse()
    return self.mouse_enabled and self.entitiesundermouse or {}
end

local function hovered(self, in_world)
    local inst = self.mouse_enabled and self.hoverinst
    return inst and inst:IsValid() and inst.entity:IsVisible() and (inst.Transform ~= nil) == in_world and inst or nil
end

function Input:GetWorldEntityUnderMouse() return hovered(self, true) end
function Input:GetHUDEntityUnderMouse() return hovered(self, false) end

function Input:UpdateEntitiesUnderMouse()
    self.entitiesundermouse = TheSim:GetEntitiesAtScreenPoint(TheSim:GetPosition())
end

function Input:OnUpdate()
    if not self.mouse_enabled then return end
    self:UpdateEntitiesUnderMouse()
    local previous, inst = self.hoverinst, self.entitiesundermouse[1]
    if inst ~= nil and inst.CanMouseThrough ~= nil and inst:CanMouseThrough() then inst = nil end
    inst = inst and (inst.client_forward_target or inst)
    if inst == previous then return end
    self.hoverinst = inst
    if inst ~= nil and inst.Transform ~= nil then inst:PushEvent("mouseover") end
    if previous ~= nil and previous.Transform ~= nil then previous:PushEvent("mouseout") end
end

TheInput = Input()

function OnControl(...) TheInput:OnControl(...) end
function OnControlMapped(...) TheInput:OnControlMapped(...) end
function OnInputKey(...) TheInput:OnRawKey(...) end
function OnInputText(...) TheInput:OnText(...) end
function OnGesture(...) TheInput:OnGesture(...) end
function OnMouseButton(...) TheInput:OnMouseButton(...) end

function OnMouseMove(x, y)
    TheInput:UpdatePosition(x, y)
    TheInput:OnMouseMove(x, y)
end
