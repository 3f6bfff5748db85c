-- Which controls are down, here or on the client, and what pressing one does.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local MODIFIERS = { CONTROL_FORCE_INSPECT, CONTROL_FORCE_ATTACK, CONTROL_FORCE_TRADE, CONTROL_FORCE_STACK }

function PlayerController:IsControlPressed(control)
    if self.handler ~= nil then return TheInput:IsControlPressed(control) end
    return self.remote_controls[control] ~= nil
end

function PlayerController:IsAnyOfControlsPressed(...)
    for _, control in ipairs({ ... }) do
        if self:IsControlPressed(control) then return true end
    end
    return nil
end

---@return integer|nil bits one for each modifier key that is down
function PlayerController:EncodeControlMods()
    local code = 0
    for i, control in ipairs(MODIFIERS) do
        if TheInput:IsControlPressed(control) then code = code + 2 ^ (i - 1) end
    end
    return code ~= 0 and code or nil
end

function PlayerController:DecodeControlMods(code)
    for i, control in ipairs(MODIFIERS) do
        self.remote_controls[control] = math.floor((code or 0) / 2 ^ (i - 1)) % 2 == 1 and 0 or nil
    end
end

function PlayerController:ClearControlMods()
    self:DecodeControlMods(nil)
end

function PlayerController:CooldownRemoteController(dt)
    for control, seconds in pairs(self.remote_controls) do
        self.remote_controls[control] = dt ~= nil and math.max(0, seconds - dt) or 0
    end
    self:CooldownHeldAction(dt)
end

function PlayerController:ResetRemoteController()
    self.remote_vector.y = Common.WALK.STOPPED
    if next(self.remote_controls) ~= nil then self.remote_controls = {} end
end

function PlayerController:RemoteStopControl(control)
    if self.remote_controls[control] == nil then return end
    self.remote_controls[control] = nil
    SendRPCToServer(RPC.StopControl, control)
end

function PlayerController:OnRemoteStopControl(control)
    if Common.Obeys(self) then self.remote_controls[control] = nil end
end

function PlayerController:RemoteStopAllControls()
    if next(self.remote_controls) == nil then return end
    self.remote_controls = {}
    SendRPCToServer(RPC.StopAllControls)
end

function PlayerController:OnRemoteStopAllControls()
    if Common.Obeys(self) then self.remote_controls = {} end
end

local function shares_button(a, b)
    return a == b or TheInput:ControlsHaveSameMapping(TheInput:GetControllerID(), a, b)
end

--- Whether the HUD should leave a control alone, because the same button cycles a grid or a locked target.
function PlayerController:ShouldPlayerHUDControlBeIgnored(control, down)
    return self:IsAxisAlignedPlacement() and shares_button(control, CONTROL_AXISALIGNEDPLACEMENT_CYCLEGRID)
        or self:IsControllerTargetLockEnabled() and shares_button(control, CONTROL_TARGET_CYCLE)
end

local function calls(method)
    return function(self) self[method](self) end
end

local function attack(method, control)
    return function(self)
        if self.ismastersim then self.attack_buffer = control else self[method](self) end
    end
end

local function on_cursor_item(method)
    return function(self)
        local item = self.inst.replica.inventory:IsVisible() and self:GetCursorInventoryObject()
        if item then self[method](self, item) end
    end
end

local PRESSES = {
    [CONTROL_ACTION] = calls("DoActionButton"),
    [CONTROL_ATTACK] = attack("DoAttackButton", CONTROL_ATTACK),
    [CONTROL_INSPECT] = calls("DoInspectButton"),
    [CONTROL_CHARACTER_COMMAND_WHEEL] = calls("DoCharacterCommandWheelButton"),
    [CONTROL_CONTROLLER_ACTION] = calls("DoControllerActionButton"),
    [CONTROL_CONTROLLER_ALTACTION] = calls("DoControllerAltActionButton"),
    [CONTROL_CONTROLLER_ATTACK] = attack("DoControllerAttackButton", CONTROL_CONTROLLER_ATTACK),
    [CONTROL_TARGET_LOCK] = calls("ControllerTargetLockToggle"),
    [CONTROL_TARGET_CYCLE] = calls("CycleControllerAttackTargetForward"),
    [CONTROL_INVENTORY_DROP] = on_cursor_item("DoControllerDropItemFromInvTile"),
    [CONTROL_INVENTORY_EXAMINE] = on_cursor_item("DoControllerInspectItemFromInvTile"),
    [CONTROL_INVENTORY_USEONSELF] = on_cursor_item("DoControllerUseItemOnSelfFromInvTile"),
    [CONTROL_INVENTORY_USEONSCENE] = on_cursor_item("DoControllerUseItemOnSceneFromInvTile"),
    [CONTROL_CANCEL] = function(self)
        self:CancelPlacement()
        self:ControllerTargetLock(false)
    end,
}

---@param control integer
---@param down boolean
function PlayerController:OnControl(control, down)
    if self.handler == nil or IsPaused() then return end
    local enabled, may_walk = self:IsEnabled()
    if not enabled and not may_walk then return end
    if control == CONTROL_PRIMARY then
        self:OnLeftClick(down)
    elseif control == CONTROL_SECONDARY then
        self:OnRightClick(down)
    elseif not down then
        if not self.ismastersim then self:RemoteStopControl(control) end
    elseif PRESSES[control] ~= nil and (enabled or control == CONTROL_ACTION or control == CONTROL_ATTACK) then
        PRESSES[control](self)
    end
end

return PlayerController
