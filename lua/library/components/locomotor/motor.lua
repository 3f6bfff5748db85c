local Kit = require("util/componentkit")

---@class LocoMotor
local LocoMotor = {}

---@param dir number degrees
function LocoMotor:SetMoveDir(dir)
    if self.strafedir then
        self.strafedir = dir
    else
        self.inst.Transform:SetRotation(dir)
    end
end

---@param x number
---@param y number
---@param z number
function LocoMotor:FaceMovePoint(x, y, z)
    if not self.strafedir then
        self.inst:FacePoint(x, y, z)
    elseif not Kit.has_state(self.inst, "busy") then
        self.strafedir = self.inst:GetAngleToPoint(x, y, z)
    end
end

---@param speed number
function LocoMotor:SetMotorSpeed(speed)
    local inst = self.inst
    if self.strafedir then
        local sideways = (self.strafedir - inst.Transform:GetRotation()) * DEGREES
        inst.Physics:SetMotorVel(speed * math.cos(sideways), 0, -speed * math.sin(sideways))
    else
        inst.Physics:SetMotorVel(speed, 0, 0)
    end
end

local function forward(self, running, direct)
    self.isrunning = running
    self.wantstomoveforward = direct and true or self.wantstomoveforward
    self:SetMotorSpeed(running and self:GetRunSpeed() or self:GetWalkSpeed())
    self:StartUpdatingInternal()
end

---@param direct? boolean keep moving without a destination
function LocoMotor:WalkForward(direct)
    forward(self, false, direct)
end

---@param direct? boolean keep moving without a destination
function LocoMotor:RunForward(direct)
    forward(self, true, direct)
end

--- Halts the body and keeps the destination.
function LocoMotor:StopMoving()
    self.isrunning = false
    self.inst.Physics:Stop()
end

--- Halts, gives up the destination, and tells the stategraph.
---@param sgparams? table data for the "locomote" event
function LocoMotor:Stop(sgparams)
    local sg = self.inst.sg
    self.isrunning, self.dest = false, nil
    self:ResetPath()
    self.lastdesttile = nil
    self.wantstomoveforward, self.wantstorun = false, false
    if not (self.softstop and sg and sg:HasStateTag("softstop")) then
        self:StopMoveTimerInternal()
        self:StopMoving()
    end
    self.inst:PushEvent("locomote", sgparams)
    self:StopUpdatingInternal()
end

local function head_off(self, direction, run, throttle, go)
    local inst = self.inst
    self:SetBufferedAction(nil)
    self:ResetPath()
    self.lastdesttile = nil
    if inst.sg == nil or inst.sg:HasStateTag("canrotate") then self:SetMoveDir(direction) end
    self.wantstomoveforward, self.wantstorun, self.throttle = true, run, throttle
    if self.directdrive then go(self) end
    inst:PushEvent("locomote", self.pusheventwithdirection and { dir = direction } or nil)
    self:StartUpdatingInternal()
end

--- Unlike RunInDirection, this keeps any destination, which steers again at the next update.
---@param direction number degrees
---@param should_run? boolean
function LocoMotor:WalkInDirection(direction, should_run)
    head_off(self, direction, should_run, self.throttle, self.WalkForward)
end

---@param direction number degrees
---@param throttle? number part of full speed
function LocoMotor:RunInDirection(direction, throttle)
    self.dest = nil
    head_off(self, direction, true, throttle or 1, self.RunForward)
end

---@param should_run boolean
function LocoMotor:SetShouldRun(should_run)
    self.wantstorun = should_run
end

---@return boolean
function LocoMotor:WantsToRun()
    return self.wantstorun == true
end

---@return boolean
function LocoMotor:WantsToMoveForward()
    return self.wantstomoveforward == true
end

--- While strafing, the direction of travel is apart from the facing.
---@param strafing boolean
function LocoMotor:SetStrafing(strafing)
    self.strafedir = strafing and (self.strafedir or self.inst.Transform:GetRotation()) or nil
end

local function switch_strafing(self, strafing, event)
    local flag = self.ismastersim and self.inst.player_classified.isstrafing
    if flag and (flag:value() or false) ~= strafing then
        flag:set(strafing)
        self:SetStrafing(strafing)
        self.inst:PushEvent(event)
    end
end

function LocoMotor:StartStrafing()
    switch_strafing(self, true, "startstrafing")
end

function LocoMotor:StopStrafing()
    switch_strafing(self, false, "stopstrafing")
end

---@param dir number the new facing, in degrees
function LocoMotor:OnStrafeFacingChanged(dir)
    if not self.strafedir or dir == self.inst.Transform:GetRotation() then return end
    self.inst.Transform:SetRotation(dir)
    self:SetMotorSpeed(self.inst.Physics:GetMotorSpeed())
end

return LocoMotor
