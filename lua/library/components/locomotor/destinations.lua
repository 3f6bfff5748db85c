local Kit = require("util/componentkit")

---@class LocoMotor
local LocoMotor = {}

local ARRIVE_STEP = 0.15

---@return boolean
function LocoMotor:HasDestination()
    return self.dest ~= nil
end

---@param fn? fun(inst: table)
function LocoMotor:SetReachDestinationCallback(fn)
    self.atdestfn = fn
end

--- Replaces the action to start on arrival. The one it replaces fails.
---@param act? table
function LocoMotor:SetBufferedAction(act)
    if self.bufferedaction then self.bufferedaction:Fail() end
    self.bufferedaction = act
    if self.allow_platform_hopping then self.last_platform_visited = "not yet known" end
    if act then Kit.tell(self.inst, "playercontroller", "OnLocomotorBufferedAction", act) end
end

--- Forgets the destination and its action, without halting the body.
function LocoMotor:Clear()
    self.dest, self.atdestfn = nil, nil
    self.wantstomoveforward, self.wantstorun = nil, nil
    self:SetBufferedAction(nil)
end

local function extra_reach(self, bufferedaction)
    local extra = bufferedaction and bufferedaction.action and bufferedaction.action.extra_arrive_dist
    return extra and extra(self.inst, self.dest, bufferedaction) or 0
end

local function girth(inst) return inst.Physics and inst.Physics:GetRadius() or 0 end

local function reach_to_entity(self, target, act)
    if act and act.arrivedist then return act.arrivedist end
    local item = target.components.inventoryitem
    local body = item and item:GetGrandOwner() or target
    if act and act.distance then return math.max(act.distance, ARRIVE_STEP + girth(body) + girth(self.inst)) end
    local reach = ARRIVE_STEP + body:GetPhysicsRadius(0) + self.inst:GetPhysicsRadius(0) + extra_reach(self, act)
    return math.max(reach, act and act.action.mindistance or reach)
end

local function reach_to_point(self, act)
    if act == nil then return ARRIVE_STEP end
    local reach = act.arrivedist or act.distance or math.max(act.action.mindistance or 0, ARRIVE_STEP)
    return reach + extra_reach(self, act)
end

local function plan_route(self, run)
    if self.directdrive then
        self[run and "RunForward" or "WalkForward"](self)
    else
        self:FindPath()
    end
end

local function set_off(self, run)
    self.wantstorun, self.wantstomoveforward = run, true
    self:StartUpdatingInternal()
    -- An entity that is standing within reach already arrives now, without taking a step.
    local sg = self.inst.sg
    if not (sg and sg:HasStateTag("moving")) then self:OnUpdate(0, true) end
end

---@param target table
---@param bufferedaction? table
---@param run? boolean
function LocoMotor:GoToEntity(target, bufferedaction, run)
    self.dest, self.throttle = Dest(target), 1
    self:CancelPredictMoveTimer()
    self:SetBufferedAction(bufferedaction)
    self.arrive_dist = reach_to_entity(self, target, bufferedaction)
    plan_route(self, run)
    set_off(self, run)
end

---@param pt? Vector3 nil takes the action's point
---@param bufferedaction? table
---@param run? boolean
---@param overridedest? table an entity to head for in place of the point
function LocoMotor:GoToPoint(pt, bufferedaction, run, overridedest)
    self.dest, self.throttle = Dest(overridedest, pt, bufferedaction), 1
    self:CancelPredictMoveTimer()
    self.arrive_dist = reach_to_point(self, bufferedaction)
    plan_route(self, run)
    self:SetBufferedAction(bufferedaction)
    set_off(self, run)
end

return LocoMotor
