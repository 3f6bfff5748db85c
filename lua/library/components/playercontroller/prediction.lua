-- A predicting client moves first and reports where it is; the server's player follows.
local Common = require("components/playercontroller/common")
local WALK = Common.WALK
local PlayerController = {}

local ARRIVED_SQ, RUBBER_BAND_SQ = 0.05, 16
local HOP_SLACK = 4

local function to_world(vector)
    if vector.platform == nil then return vector end
    if not vector.platform:IsValid() then return nil end
    local x, _, z = vector.platform.entity:LocalToWorldSpace(vector.x, 0, vector.z)
    return Vector3(x, vector.y, z)
end

---@return Vector3|nil position its y holds the way of walking, not a height
function PlayerController:GetRemotePredictPosition()
    return self.remote_vector.y >= WALK.PREDICT_DIRECT and to_world(self.remote_vector) or nil
end

---@return Vector3|nil
function PlayerController:GetRemotePredictPositionExternal()
    local position = self:GetRemotePredictPosition()
    return position and Vector3(position.x, 0, position.z)
end

--- Where the client stood still, on the tick after the server's player got there. An error at any time without a stop.
---@return number|nil x
---@return number|nil z
function PlayerController:GetRemotePredictStopXZ()
    if self.remote_predict_stop_tick + 1 ~= GetTick() or self.remote_vector.y ~= WALK.STOPPED then return nil end
    local position = to_world(self.remote_vector)
    if position ~= nil then return position.x, position.z end
end

function PlayerController:RemotePredictWalking(x, z, isstart, overridemovetime, overridedirect)
    local direct = overridedirect or self.directwalking
    local vector, mode = self.remote_vector, direct and WALK.PREDICT_DIRECT or WALK.PREDICT_PATH
    if vector.x == x and vector.z == z and (vector.y == mode or vector.y == 0) then return end
    vector.x, vector.y, vector.z = x, mode, z
    local platform, local_x, local_z = self:GetPlatformRelativePosition(x, z)
    SendRPCToServer(RPC.PredictWalking, local_x, local_z, direct, isstart, platform, platform ~= nil, overridemovetime)
    self.predictionsent = true
end

function PlayerController:OnRemotePredictWalking(x, z, isdirectwalking, isstart, platform, overridemovetime)
    if not Common.Obeys(self) then return end
    local vector = self.remote_vector
    vector.x, vector.y, vector.z = x, isdirectwalking and WALK.PREDICT_DIRECT or WALK.PREDICT_PATH, z
    vector.platform, self.remote_predict_stop_tick = platform, nil
    if isstart then self.locomotor:RestartPredictMoveTimer() end
    if overridemovetime ~= nil then self.locomotor:OverridePredictTimer(overridemovetime) end
end

local function report(self)
    local x, _, z = self.inst.Transform:GetPredictionPosition()
    local last = self.client_last_predict_walk
    if self.inst.sg:HasStateTag("moving") then
        if x ~= nil then self:RemotePredictWalking(x, z, last.tick ~= GetTick() - 1) end
        last.tick, last.direct = GetTick(), self.directwalking
    elseif last.tick ~= nil then
        if x ~= nil then self:RemotePredictWalking(x, z, false, nil, last.direct) end
        last.tick = nil
    end
end

local function follow(self, position)
    local inst, locomotor = self.inst, self.locomotor
    local distance_sq = inst:GetDistanceSqToPoint(position.x, 0, position.z)
    local step = locomotor:GetRunSpeed() * FRAMES
    local direct = position.y == WALK.PREDICT_DIRECT
    self.directwalking, self.dragwalking, self.predictwalking = direct, false, not direct
    if distance_sq > RUBBER_BAND_SQ and inst.sg:HasStateTag("moving") then
        -- Too far to be lag: the client is put back where the server has it.
        self.remote_vector.y = WALK.STOPPED
        inst.Physics:Teleport(inst.Transform:GetWorldPosition())
    elseif distance_sq > math.max(ARRIVED_SQ, step * step / 4) then
        inst:ClearBufferedAction()
        locomotor:SetBufferedAction(nil)
        return locomotor:RunInDirection(inst:GetAngleToPoint(position.x, 0, position.z))
    else
        self.remote_vector.y, self.remote_predict_stop_tick = WALK.STOPPED, GetTick()
    end
    if locomotor.bufferedaction == nil then locomotor:Stop() end
end

--- Ends a predicted walk on the very spot where the client stands.
local function settle(self)
    local x, z = self:GetRemotePredictStopXZ()
    self.remote_predict_stop_tick = nil
    if x ~= nil then self.inst.Transform:SetPosition(x, 0, z) end
end

---@return boolean|nil following true when the server's player is following a prediction
function PlayerController:DoPredictWalking(dt)
    if not self.ismastersim then
        if self:CanLocomote() then report(self) end
        return nil
    end
    if self.remote_predict_stop_tick ~= nil then settle(self) end
    local position = not self:IsLocalOrRemoteHopping() and self:GetRemotePredictPosition()
    if not position then return nil end
    follow(self, position)
    return true
end

--- Sends an action that the client's predicted self has walked to.
function PlayerController:RemoteBufferedAction(buffaction)
    if self.classified == nil or not self.classified.iscontrollerenabled:value() then return end
    local x, _, z = self.inst.Transform:GetPredictionPosition()
    if x ~= nil and self.client_last_predict_walk.tick ~= nil and not self.predictionsent then
        self:RemotePredictWalking(x, z)
    end
    self.client_last_predict_walk.tick = nil
    buffaction.preview_cb()
end

--- The client has begun an action, so the server's player finishes the walk there at once.
function PlayerController:OnRemoteBufferedAction()
    local position = self.ismastersim and self:GetRemotePredictPosition()
    if not position then return end
    self.inst.Transform:SetPosition(position.x, 0, position.z)
    self.remote_vector.y = WALK.STOPPED
    self.directwalking, self.predictwalking = false, false
end

function PlayerController:OnLocomotorBufferedAction(act)
    if self.directwalking then self.recent_bufferedaction = { act = act } end
    if self.ismastersim then return self:OnRemoteInteractionTarget(nil, nil) end
    local creature = act ~= nil and act.action ~= ACTIONS.ATTACK
        and act.target ~= nil and act.target:HasTag("locomotor")
    self:RemoteInteractionTarget(creature and act.action.code or nil, creature and act.target or nil)
end

--- Tells the server which creature the client is walking up to, so that it can wait.
function PlayerController:RemoteInteractionTarget(actioncode, target)
    if self.remoteinteractionaction == actioncode and self.remoteinteractiontarget == target then return end
    self.remoteinteractionaction, self.remoteinteractiontarget = actioncode, target
    SendRPCToServer(RPC.InteractionTarget, actioncode, target)
end

function PlayerController:OnRemoteInteractionTarget(actioncode, target)
    self.remoteinteractionaction, self.remoteinteractiontarget = ACTIONS_BY_ACTION_CODE[actioncode or false], target
end

---@return table|nil action
---@return table|nil target
function PlayerController:GetRemoteInteraction()
    return self.remoteinteractionaction, self.remoteinteractiontarget
end

local function publish_state(inst, data)
    inst.player_classified.currentstate:set(data ~= nil and data.statename or 0)
end

function PlayerController:OnRemoteToggleMovementPrediction(val)
    if not self.ismastersim or self.remote_predicting == val then return end
    self.remote_predicting = val
    self.locomotor:Stop()
    self.locomotor:Clear()
    self.inst[val and "ListenForEvent" or "RemoveEventCallback"](self.inst, "newstate", publish_state)
    publish_state(self.inst, val and { statename = self.inst.sg.currentstate.name } or nil)
end

---@param frames? integer
function PlayerController:RemotePausePrediction(frames)
    if self.ismastersim then self.classified:PushPausePredictionFrames(frames or 0) end
end

---@param dir? number degrees; the player's own heading if nil
function PlayerController:RemotePredictOverrideLocomote(dir)
    SendRPCToServer(RPC.PredictOverrideLocomote, dir or self.inst.Transform:GetRotation())
end

function PlayerController:OnRemotePredictOverrideLocomote(dir)
    local sg, classified = self.inst.sg, self.classified
    if not self.ismastersim or self.handler or not sg:HasStateTag("overridelocomote") then return end
    local allowed = self:IsEnabled() and not self:IsBusy()
        or classified.busyremoteoverridelocomote:value() or classified.busyremoteoverridelocomoteclick:value()
    if not allowed then return end
    if sg:HasStateTag("canrotate") then self.locomotor:SetMoveDir(dir) end
    self.inst:PushEvent("locomote", { dir = dir, remoteoverridelocomote = true })
end

local function override_locomote(self, heading)
    if not self.ismastersim then return self:RemotePredictOverrideLocomote(heading) end
    self.inst:PushEvent("locomote", { dir = heading, remoteoverridelocomote = true })
end

--- Lets a movement key end a state that has otherwise taken the controls away.
function PlayerController:DoClientBusyOverrideLocomote()
    local wanted = self.handler ~= nil and self.classified ~= nil and self.classified.busyremoteoverridelocomote:value()
    local direction = wanted and Common.StickDirection()
    if direction then override_locomote(self, Common.Heading(direction)) end
end

function PlayerController:DoClientBusyOverrideLocomoteClick(pos)
    if pos ~= nil and self.classified ~= nil and self.classified.busyremoteoverridelocomoteclick:value() then
        override_locomote(self, self.inst:GetAngleToPoint(pos:Get()))
    end
end

function PlayerController:IsLocalOrRemoteHopping()
    return self.is_hopping or self.locomotor ~= nil and self.locomotor.hopping == true
end

function PlayerController:DoPredictHopping(dt)
    if self.ismastersim or self.locomotor == nil then return end
    local embarker = self.inst.components.embarker
    if self.locomotor.hopping and not self.is_hopping and embarker ~= nil then
        local x, z = embarker:GetEmbarkPosition()
        SendRPCToServer(RPC.StartHop, x, z, embarker.embarkable, embarker.embarkable ~= nil)
    end
    self.is_hopping = self.locomotor.hopping == true
end

function PlayerController:OnRemoteStartHop(x, z, platform)
    if not Common.Obeys(self) or self.locomotor.hopping or platform == self.inst:GetCurrentPlatform() then return end
    local limit = self.locomotor:GetHopDistance() + HOP_SLACK
    if self.inst:GetDistanceSqToPoint(x, 0, z) > limit * limit then return end
    self.remote_vector.y = WALK.STOPPED
    self.locomotor:StartHopping(x, z, platform)
end

return PlayerController
