-- Walking with the keys or stick, by dragging the mouse, and by double taps; steering a boat.
local Common = require("components/playercontroller/common")
local WALK = Common.WALK
local PlayerController = {}

local FORGET_ENEMY_SECONDS, DOUBLE_TAP_MIN_DOT = 0.2, 0.8

local function vector_if(self, mode)
    return self.remote_vector.y == mode and self.remote_vector or nil
end

--- Records the way of walking, and says whether it has changed.
local function set_vector(self, mode, x, z)
    local vector = self.remote_vector
    local changed = vector.x ~= x or vector.y ~= mode or vector.z ~= z
    vector.x, vector.y, vector.z, vector.platform = x, mode, z, nil
    return changed
end

function PlayerController:GetRemoteDirectVector()
    return vector_if(self, WALK.DIRECT)
end

function PlayerController:GetRemoteDragPosition()
    return vector_if(self, WALK.DRAG)
end

function PlayerController:RemoteDirectWalking(x, z)
    if set_vector(self, WALK.DIRECT, x, z) then SendRPCToServer(RPC.DirectWalking, x, z) end
end

function PlayerController:OnRemoteDirectWalking(x, z)
    if Common.Obeys(self) then set_vector(self, WALK.DIRECT, x, z) end
end

function PlayerController:RemoteDragWalking(x, z)
    if not set_vector(self, WALK.DRAG, x, z) then return end
    local platform, local_x, local_z = self:GetPlatformRelativePosition(x, z)
    SendRPCToServer(RPC.DragWalking, local_x, local_z, platform, platform ~= nil)
end

function PlayerController:OnRemoteDragWalking(x, z)
    if Common.Obeys(self) then set_vector(self, WALK.DRAG, x, z) end
end

function PlayerController:RemoteStopWalking()
    if self.remote_vector.y == WALK.STOPPED then return end
    self.remote_vector.y = WALK.STOPPED
    SendRPCToServer(RPC.StopWalking)
end

function PlayerController:OnRemoteStopWalking()
    if Common.Obeys(self) then self.remote_vector.y = WALK.STOPPED end
end

PlayerController.OnRemoteStopHopping = PlayerController.OnRemoteStopWalking

local function direction_of(self)
    if self.handler == nil then return self:GetRemoteDirectVector() end
    return Common.StickDirection()
end

local function run(self, heading, direct)
    if self:CanLocomote() then
        self.inst:ClearBufferedAction()
        self.locomotor:SetBufferedAction(nil)
        self.locomotor:RunInDirection(heading)
    end
    self.directwalking, self.dragwalking, self.predictwalking = direct, not direct, false
end

local function stop_running(self)
    if self:CanLocomote() and self.locomotor.dest == nil then self.locomotor:Stop() end
    self.directwalking, self.dragwalking, self.time_direct_walking = false, false, 0
    if self.ismastersim then return end
    self:CooldownRemoteController()
    if self.locomotor == nil then self:RemoteStopWalking() end
end

--- An action started on the move is not cancelled until the player changes direction.
local function is_on_errand(self, direction)
    local recent = self.recent_bufferedaction
    if recent.act == nil or recent.act ~= self.inst:GetBufferedAction() or not self.directwalking then return false end
    recent.x, recent.z = recent.x or direction.x, recent.z or direction.z
    return recent.x * direction.x + recent.z * direction.z > 0
end

function PlayerController:DoDirectWalking(dt)
    local direction = direction_of(self)
    if direction == nil then
        if self.directwalking or self.dragwalking then stop_running(self) end
        return
    end
    if is_on_errand(self, direction) then return end
    run(self, Common.Heading(direction), true)
    if self.locomotor == nil then return self:RemoteDirectWalking(direction.x, direction.z) end
    self.time_direct_walking = self.time_direct_walking + dt
    local combat = self.ismastersim and self.inst.components.combat
    if combat and self.time_direct_walking > FORGET_ENEMY_SECONDS and not self.inst.sg:HasStateTag("attack") then
        combat:SetTarget(nil)
    end
end

---@return boolean|nil dragging
function PlayerController:DoDragWalking(dt)
    if self:IsLocalOrRemoteHopping() then return nil end
    local point = self.handler == nil and self:GetRemoteDragPosition()
        or self.handler ~= nil and self.draggingonground and TheInput:GetWorldPosition()
    if not point then return nil end
    if self.inst:GetDistanceSqToPoint(point.x, 0, point.z) > 1 then
        run(self, self.inst:GetAngleToPoint(point.x, 0, point.z), false)
    end
    self.dragwalking = true
    if self.locomotor == nil then self:RemoteDragWalking(point.x, point.z) end
    return true
end

function PlayerController:DoBoatSteering(dt)
    local direction = direction_of(self)
    if direction == nil then return end
    if not self.ismastersim then return SendRPCToServer(RPC.SteerBoat, direction.x, direction.z) end
    local helmsman = self.inst.components.steeringwheeluser
    if helmsman ~= nil then helmsman:SteerInDir(direction.x, direction.z) end
end

local function double_tap(self, direction)
    local picker = self.inst.components.playeractionpicker
    local act = picker:GetDoubleClickActions(nil, Common.Heading(direction))[1]
    local point = act and act:GetActionPoint()
    if not point then return end
    Common.Announce(self, act, function(noforce)
        local platform, x, z = self:GetPlatformRelativePosition(point.x, point.z)
        SendRPCToServer(RPC.DoubleTapAction, act.action.code, x, z, noforce, act.action.mod_name, platform,
            platform ~= nil)
    end)
    self:DoAction(act)
end

--- Watches for the stick or keys being pushed the same way twice in quick succession.
---@param allowaction boolean
function PlayerController:DoDoubleTapDir(allowaction)
    local memory, direction = self.doubletapmem, self.handler ~= nil and Common.StickDirection() or nil
    local tapped = direction ~= nil and not memory.down
    memory.down = direction ~= nil
    if not tapped then return end
    local again = memory.t ~= nil and GetTime() - memory.t < DOUBLE_CLICK_TIMEOUT
        and memory.dir:Dot(direction) > DOUBLE_TAP_MIN_DOT
    memory.t, memory.dir = not again and GetTime() or nil, direction
    if again and allowaction then double_tap(self, direction) end
end

function PlayerController:OnRemoteDoubleTapAction(actioncode, position, noforce, mod_name)
    if not Common.Obeys(self) then return end
    local act = Common.Requested(actioncode, mod_name, function()
        return self.inst.components.playeractionpicker:GetDoubleClickActions(position)[1]
    end)
    if act == nil then return end
    Common.TrustRange(self, act, noforce)
    self:DoAction(act)
end

return PlayerController
