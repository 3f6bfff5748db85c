---@class LocoMotor
local LocoMotor = {}

local function is_in_pocket_dimension(target)
    local item = target.components.inventoryitem
    local owner = item and item:GetGrandOwner() or target
    return owner:HasTag("pocketdimension_container") and owner ~= target
end

local function walk_to(self, act, point, run)
    if act.target then
        self:GoToEntity(act.target, act, run)
    elseif point then
        self:GoToPoint(nil, act, run)
    end
end

local function is_within(inst, point, distance)
    return inst:GetDistanceSqToPoint(point) <= distance * distance
end

-- Starts the action here when it needs no travel, and sets off otherwise. `start` is the entity's method to call.
local function approach(self, act, point, run, start)
    local inst, action, target = self.inst, act.action, act.target
    local boundless = act.distance == math.huge
    if action.instant or action.do_not_locomote or act.options.instant or not (target or point) then
        return start(inst, act)
    end
    if target and (boundless or is_in_pocket_dimension(target)) then
        inst:FacePoint(target.Transform:GetWorldPosition())
        return start(inst, act)
    end
    if not target and (boundless or action == ACTIONS.CASTAOE and is_within(inst, point, act.distance)) then
        inst:FacePoint(point:Get())
        return start(inst, act)
    end
    walk_to(self, act, point, run)
    if action == ACTIONS.CASTAOE and not target and self.bufferedaction == act then
        inst:PushEvent("bufferedcastaoe", act)
    end
end

-- A forced action is aimed at a point; a target in range only turns the walk into a step on the spot.
local function approach_forced(self, act, point, run, overridedest)
    local target, inrange = act.target, act.action.rangecheckfn
    if inrange and not inrange(act.doer, target) then
        act.target, act.initialtargetowner = nil, nil
    end
    if point then self:GoToPoint(nil, act, run, overridedest) end
end

local function begin(self, act)
    self.throttle = 1
    if act.action.pre_action_cb then act.action.pre_action_cb(act) end
end

--- Goes to where the action can be performed, and hands it to the stategraph there.
---@param bufferedaction? table
---@param run? boolean
---@param try_instant? boolean
function LocoMotor:PushAction(bufferedaction, run, try_instant)
    if bufferedaction == nil then return end
    local inst, act = self.inst, bufferedaction
    local controller = inst.components.playercontroller
    if controller then controller:OnRemoteBufferedAction() end
    if self.no_predict_fastforward then act.options.no_predict_fastforward = true end
    begin(self, act)
    local possible, reason = act:TestForStart()
    if not possible then
        inst:PushEvent("actionfailed", { action = act, reason = reason })
        return
    end

    self:Clear()
    local point = act:GetActionPoint()
    if act.action == ACTIONS.WALKTO then
        walk_to(self, act, point, run)
    elseif act.action == ACTIONS.LOOKAT and controller then
        local predicted = controller:GetRemotePredictPositionExternal()
        if predicted and not controller.directwalking then
            self:GoToPoint(predicted, act, run)
        else
            inst:PushBufferedAction(act)
        end
    elseif act.forced then
        approach_forced(self, act, point, run, act.overridedest)
    else
        approach(self, act, point, run, inst.PushBufferedAction)
    end
end

local function preview_look(self, act)
    local inst = self.inst
    if inst.sg:HasStateTag("overridelocomote") then return inst:PreviewBufferedAction(act) end
    self:Stop()
    if act.target then inst:FacePoint(act.target.Transform:GetWorldPosition()) end
    if not inst.sg:HasStateTag("idle") then
        local idle = inst:HasTag("playerghost") and "idle" or "idle_loop"
        if not inst.AnimState:IsCurrentAnimation(idle) then inst.AnimState:PlayAnimation(idle, true) end
    end
    inst:PreviewBufferedAction(act)
    inst.sg:GoToState("idle", "noanim")
end

--- PushAction for a predicting client.
---@param bufferedaction? table
---@param run? boolean
---@param try_instant? boolean
function LocoMotor:PreviewAction(bufferedaction, run, try_instant)
    if bufferedaction == nil then return end
    local inst, act = self.inst, bufferedaction
    local controller = inst.components.playercontroller
    begin(self, act)
    self:Clear()
    local point = act:GetActionPoint()
    if act.action == ACTIONS.WALKTO then
        walk_to(self, act, point, run)
    elseif act.action == ACTIONS.LOOKAT and inst.sg and controller and not controller.directwalking then
        preview_look(self, act)
    elseif act.forced then
        approach_forced(self, act, point, run)
    else
        approach(self, act, point, run, inst.PreviewBufferedAction)
    end
end

return LocoMotor
