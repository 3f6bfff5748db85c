---@class LocoMotor
local LocoMotor = {}

-- A shorter halt does not restart the count.
local PAUSE_ALLOWED = 0.3

local function has_rested(self)
    return self.movestoptime and GetTime() - self.movestoptime >= PAUSE_ALLOWED
end

---@return number seconds of unbroken movement
function LocoMotor:GetTimeMoving()
    if self.predictmovestarttime then return GetTime() - self.predictmovestarttime end
    return has_rested(self) and 0 or GetTime() - self.movestarttime
end

function LocoMotor:StartMoveTimerInternal()
    if has_rested(self) then self.movestarttime = GetTime() end
    self.movestoptime = nil
end

function LocoMotor:StopMoveTimerInternal()
    self.movestoptime = self.movestoptime or GetTime()
end

---@param movetime number
function LocoMotor:OverrideMoveTimer(movetime)
    self.movestarttime, self.movestoptime = GetTime() - movetime, nil
    if self.ismastersim then return end
    if self.movetimeoverride then self.movetimeoverride:Cancel() end
    self.movetimeoverride = self.inst:DoTaskInTime(0, function() self.movetimeoverride = nil end)
end

--- On a client: the time moving, once, if it was overridden this tick.
---@return number?
function LocoMotor:PopOverrideTimeMoving()
    if self.movetimeoverride == nil then return nil end
    self.movetimeoverride:Cancel()
    self.movetimeoverride = nil
    return self:GetTimeMoving()
end

function LocoMotor:RestartPredictMoveTimer()
    self.predictmovestarttime = GetTime()
end

function LocoMotor:CancelPredictMoveTimer()
    self.predictmovestarttime = nil
end

---@param t number
function LocoMotor:OverridePredictTimer(t)
    self.predictmovestarttime = t
end

return LocoMotor
