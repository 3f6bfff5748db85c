-- Joining a player, becoming the local controller, and being switched on and off.
local Common = require("components/playercontroller/common")
local Kit = require("util/componentkit")
local PlayerController = {}

local function make_listener(fn)
    return function(inst, data)
        local self = inst.components.playercontroller
        if self ~= nil then fn(self, data) end
    end
end

local function refresh_for_hands(self, data)
    if data.eslot == EQUIPSLOTS.HANDS and not (self.reticule and self:GetActiveSpellBook()) then
        self:CancelAOETargeting()
        self:RefreshReticule()
    end
end

local ALWAYS = {
    playeractivated = make_listener(function(self) self:Activate() end),
    playerdeactivated = make_listener(function(self) self:Deactivate() end),
}

local WHILE_ACTIVE = {
    buildstructure = make_listener(function(self) self:CancelPlacement() end),
    equip = make_listener(refresh_for_hands),
    unequip = make_listener(refresh_for_hands),
    inventoryclosed = make_listener(function(self) self:CancelAOETargeting() end),
    newactiveitem = make_listener(function(self, data)
        if data ~= nil and data.item ~= nil then self:CancelAOETargeting() end
    end),
    zoomcamera = make_listener(function(_, data)
        TheCamera[data.zoomout and "ZoomOut" or "ZoomIn"](TheCamera, data.zoom or 6)
    end),
}

local function on_continue_from_pause()
    local self = ThePlayer ~= nil and ThePlayer.components.playercontroller
    if self then self:ToggleController(TheInput:ControllerAttached()) end
end

local function subscribe(self, method, listeners)
    for event, listener in pairs(listeners) do self.inst[method](self.inst, event, listener) end
end

function PlayerController:_Join()
    local inst = self.inst
    function self.HasItemSlots() return inst.replica.inventory:GetNumSlots() > 0 end
    if self.ismastersim then
        self.is_map_enabled, self.can_use_map = true, true
        self.classified = inst.player_classified
        inst:StartUpdatingComponent(self)
        inst:StartWallUpdatingComponent(self)
    elseif inst.player_classified ~= nil then
        self:AttachClassified(inst.player_classified)
    end
    subscribe(self, "ListenForEvent", ALWAYS)
end

function PlayerController:OnRemoveFromEntity()
    subscribe(self, "RemoveEventCallback", ALWAYS)
    self:Deactivate()
    if self.ondetachclassified ~= nil then
        self.inst:RemoveEventCallback("onremove", self.ondetachclassified, self.classified)
    end
    self:DetachClassified()
end

PlayerController.OnRemoveEntity = PlayerController.OnRemoveFromEntity

function PlayerController:AttachClassified(classified)
    self.classified = classified
    self.ondetachclassified = function() self:DetachClassified() end
    self.inst:ListenForEvent("onremove", self.ondetachclassified, classified)
end

function PlayerController:DetachClassified()
    self.classified, self.ondetachclassified = nil, nil
end

--- Starts reading the local input. Only ThePlayer's controller can.
function PlayerController:Activate()
    if self.handler ~= nil or self.inst ~= ThePlayer then return end
    self.handler = TheInput:AddGeneralControlHandler(function(control, down) self:OnControl(control, down) end)
    self:ResetRemoteController()
    self.isclientcontrollerattached = TheInput:ControllerAttached()
    self:RefreshReticule()
    subscribe(self, "ListenForEvent", WHILE_ACTIVE)
    self.inst:ListenForEvent("continuefrompause", on_continue_from_pause, TheWorld)
    if not self.ismastersim then
        self.inst:StartUpdatingComponent(self)
        self.inst:StartWallUpdatingComponent(self)
        SendRPCToServer(RPC.ToggleController, self.isclientcontrollerattached)
    end
end

function PlayerController:Deactivate()
    if self.handler == nil then return end
    self:CancelPlacement()
    self:CancelDeployPlacement()
    self:CancelAOETargeting()
    if self.reticule ~= nil then self.reticule:DestroyReticule() end
    self.handler:Remove()
    self.handler, self.reticule, self.LMBaction, self.RMBaction = nil, nil, nil, nil
    self:ResetRemoteController()
    subscribe(self, "RemoveEventCallback", WHILE_ACTIVE)
    self.inst:RemoveEventCallback("continuefrompause", on_continue_from_pause, TheWorld)
    if not self.ismastersim then
        self.inst:StopUpdatingComponent(self)
        self.inst:StopWallUpdatingComponent(self)
    end
end

---@param val boolean
function PlayerController:Enable(val)
    if self.ismastersim then self.classified.iscontrollerenabled:set(val) end
end

---@return boolean enabled
---@return boolean|nil hud_blocks_but_allows_walking
function PlayerController:IsEnabled()
    if self.classified == nil or not self.classified.iscontrollerenabled:value() then return false end
    local hud = self.handler ~= nil and self.inst.HUD
    if hud and hud:HasInputFocus() then
        return false, hud:IsCraftingOpen() or self.command_wheel_allows_gameplay and hud:IsSpellWheelOpen()
    end
    return true
end

--- Records whether the player uses a gamepad, which has no cursor to hold an item.
---@param val boolean
function PlayerController:ToggleController(val)
    if val == self.isclientcontrollerattached then return end
    self.isclientcontrollerattached = val
    if self.handler then self:RefreshReticule() end
    if not self.ismastersim then return SendRPCToServer(RPC.ToggleController, val) end
    if val then Kit.tell(self.inst, "inventory", "ReturnActiveItem") end
end

function PlayerController:UsingMouse()
    return not TheInput:ControllerAttached()
end

function PlayerController:IsBusy()
    return Common.InState(self, "busy")
        or not self.ismastersim and self.classified ~= nil and self.classified.pausepredictionframes:value() > 0
end

function PlayerController:IsDoingOrWorking()
    return Common.InState(self, "doing", "working")
end

--- Whether this controller may move the player: the server always, a client while it predicts.
function PlayerController:CanLocomote()
    if self.ismastersim then return true end
    return self.locomotor ~= nil and not Common.InState(self, "busy", "pausepredict") and not self:IsBusy()
        and self.inst.entity:CanPredictMovement()
end

return PlayerController
