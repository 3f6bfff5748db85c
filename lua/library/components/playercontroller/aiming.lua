-- Aiming area attacks with a reticule, and charging them.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local START_WITH_MOUSE, START_WITH_GAMEPAD = 1, 2

--- The named component of the item in hand, if the player can use it now.
local function usable(self, name)
    local item = Common.HandItem(self)
    local component = item ~= nil and item.components[name]
    return component and component:IsEnabled() and (component.allowriding or not Common.IsRiding(self)) and component
        or nil
end

function PlayerController:IsAOETargeting()
    return self.reticule ~= nil and self.reticule.inst.components.aoetargeting ~= nil
end

function PlayerController:HasAOETargeting()
    return usable(self, "aoetargeting") ~= nil or usable(self, "aoecharging") ~= nil
end

---@return Vector3|nil
function PlayerController:GetAOETargetingPos()
    return self.reticule and self.reticule.targetpos
end

function PlayerController:IsTwinStickAiming()
    return self.reticule ~= nil and self.reticule:IsTwinStickAiming()
end

---@return table|nil book the item whose spell is being aimed
function PlayerController:GetActiveSpellBook()
    local source = self.reticule.inst
    return source.components.spellbook ~= nil and source or nil
end

---@return boolean started
function PlayerController:TryAOETargeting()
    local targeting = usable(self, "aoetargeting")
    if targeting ~= nil then targeting:StartTargeting() end
    return targeting ~= nil
end

function PlayerController:StartAOETargetingUsing(item)
    local targeting = item ~= nil and item.components.aoetargeting
    if not targeting or not targeting:IsEnabled() then return end
    self:ClearActionHold()
    self:CancelPlacement()
    self:CancelDeployPlacement()
    self:CancelAOETargeting()
    self.inst.replica.inventory:ReturnActiveItem()
    targeting:StartTargeting()
end

function PlayerController:CancelAOETargeting()
    if self:IsAOETargeting() then self.reticule.inst.components.aoetargeting:StopTargeting() end
end

--- Shows the reticule of `item`, or else of the item in hand, or else the player's own.
function PlayerController:RefreshReticule(item)
    item = item or Common.HandItem(self)
    if self.reticule ~= nil then self.reticule:DestroyReticule() end
    local reticule = item ~= nil and item.components.reticule or self.inst.components.reticule
    self.reticule = reticule
    if reticule ~= nil and reticule.reticule == nil and (reticule.mouseenabled or TheInput:ControllerAttached()) then
        reticule:CreateReticule()
    end
end

function PlayerController:EchoReticuleAt(x, y, z)
    local echo = SpawnPrefab(self.reticule.reticuleprefab)
    if not echo then return end
    echo.Transform:SetPosition(x, 0, z)
    if echo.Flash then echo:Flash() else echo:DoTaskInTime(1, echo.Remove) end
end

local function aim_from_input(self, iscontroller)
    if not iscontroller then return self.inst:GetAngleToPoint(TheInput:GetWorldPosition():Get()) end
    local direction = Common.StickDirection()
    return direction ~= nil and Common.Heading(direction) or self.inst.Transform:GetRotation()
end

local function hold_charge_button(self, gamepad)
    self.remote_controls[gamepad and CONTROL_CONTROLLER_ALTACTION or CONTROL_SECONDARY] = 0
end

---@param force_rotation? number degrees; read from the input if nil
---@return boolean started
function PlayerController:TryAOECharging(force_rotation, iscontroller)
    if usable(self, "aoecharging") == nil or self:IsBusy() then return false end
    local rotation = force_rotation or aim_from_input(self, iscontroller)
    if self.inst.sg ~= nil then
        self.inst.Transform:SetRotation(rotation)
        self.inst.sg:GoToState("slingshot_charge")
    end
    if not self.ismastersim then
        hold_charge_button(self, iscontroller)
        SendRPCToServer(RPC.AOECharging, rotation, iscontroller and START_WITH_GAMEPAD or START_WITH_MOUSE)
    end
    return true
end

function PlayerController:RemoteAOEChargingDir(rotation)
    SendRPCToServer(RPC.AOECharging, rotation)
end

---@param startflag? integer 1 or 2 starts a charge with the mouse or a gamepad; nil only turns the player
function PlayerController:OnRemoteAOECharging(rotation, startflag)
    if not Common.Obeys(self) then return end
    if startflag then
        local gamepad = startflag == START_WITH_GAMEPAD
        hold_charge_button(self, gamepad)
        self:TryAOECharging(rotation, gamepad)
    elseif Common.InState(self, "aoecharging") then
        self.inst.Transform:SetRotation(rotation)
    end
end

return PlayerController
