local Kit = require("util/componentkit")

---@class LocoMotor
local LocoMotor = {}

local STATUS_CALCULATING, STATUS_FOUNDPATH = 0, 1
local BRAKING_DIST, SLOWEST_BRAKING = 0.5, 0.33

local function give_up(self)
    self:Stop()
    self:Clear()
end

local function note_new_tile(self)
    local x, _, z = self.inst.Transform:GetWorldPosition()
    local tile_x, tile_y = TheWorld.Map:GetTileCoordsAtPoint(x, 0, z)
    if tile_x ~= self.lastpos.x or tile_y ~= self.lastpos.y then
        self:UpdateGroundSpeedMultiplier()
        self.lastpos = { x = tile_x, y = tile_y }
    end
end

---@return boolean arrived, boolean? impossible, boolean? must_wait
local function check_arrival(self, dt, dist_sq)
    local inst, act = self.inst, self.bufferedaction
    if act and act.action.customarrivecheck then return act.action.customarrivecheck(inst, self.dest) end
    local half_step = self:GetRunSpeed() * dt * 0.5
    local arrived = dist_sq <= math.max(half_step, self.arrive_dist) ^ 2
    if act and act.action == ACTIONS.ATTACK and not (act.forced and act.target == nil) and inst.replica.combat then
        return inst.replica.combat:LocomotorCanAttack(arrived, act.target)
    end
    return arrived
end

local function arrive(self, x, y, z)
    local inst = self.inst
    inst:PushEvent("onreachdestination", { target = self.dest.inst, pos = Point(x, y, z) })
    if self.atdestfn then self.atdestfn(inst) end

    local act = self.bufferedaction
    if act and act ~= inst.bufferedaction then
        local point = act:GetActionPoint()
        if act.action.skip_locomotor_facing then
            point = nil
        elseif act.target and act.target.Transform then
            point = act.target:GetPosition()
        elseif not act.invobject then
            point = nil
        end
        if point then self:FaceMovePoint(point:Get()) end
        self.bufferedaction = nil
        inst[self.ismastersim and "PushBufferedAction" or "PreviewBufferedAction"](inst, act)
    end
    give_up(self)
end

local function collect_route(self)
    local pathfinder, path = TheWorld.Pathfinder, self.path
    local status = pathfinder:GetSearchStatus(path.handle)
    if status == STATUS_CALCULATING then return end
    local route = status == STATUS_FOUNDPATH and pathfinder:GetSearchResult(path.handle)
    if route then
        local has_corners = #route.steps > 2
        path.steps, path.currentstep = has_corners and route.steps or nil, has_corners and 2 or nil
    end
    pathfinder:KillSearch(path.handle)
    path.handle = nil
end

-- The route's next corner; its last step gives way to the destination itself, which may have moved.
local function next_waypoint(self, x, z)
    local path = self.path
    if not (path and path.steps and path.currentstep < #path.steps) then return nil end
    local step = path.steps[path.currentstep]
    local near_sq = self.arrive_step_dist ^ 2 + (2 * self.inst:GetPhysicsRadius(0)) ^ 2
    if distsq(x, z, step.x, step.z) <= near_sq then
        path.currentstep = path.currentstep + 1
        if path.currentstep >= #path.steps then return nil end
    end
    return path.steps[path.currentstep]
end

local function steer(self, x, z, to_x, to_y, to_z)
    local inst = self.inst
    if self:WaitingForPathSearch() then collect_route(self) end
    local can_turn = inst.sg == nil or inst.sg:HasStateTag("canrotate")
    if not (can_turn or self.pusheventwithdirection) then return end
    local waypoint = next_waypoint(self, x, z)
    local heading = waypoint and inst:GetAngleToPoint(waypoint.x, waypoint.y, waypoint.z)
        or inst:GetAngleToPoint(to_x, to_y, to_z)
    local backwards = inst.Physics:GetMotorVel() < 0 and not self.strafedir
    if backwards then heading = ReduceAngle(heading + 180) end
    if can_turn and (backwards or not Kit.has_state(inst, "busy")) then self:SetMoveDir(heading) end
    return heading
end

---@return boolean carry_on, number? heading, number? dist_sq
local function pursue_destination(self, dt, arrive_check_only)
    local inst, act = self.inst, self.bufferedaction
    local health = inst.components.health
    if not self.dest:IsValid() or (act and not act:IsValid()) or (health and health:IsDead()) then
        self:Clear()
        return false
    end
    local x, _, z = inst.Transform:GetWorldPosition()
    local to_x, to_y, to_z = self.dest:GetPoint()
    local dist_sq = distsq(x, z, to_x, to_z)
    local arrived, impossible, must_wait = check_arrival(self, dt, dist_sq)
    if impossible then
        give_up(self)
    elseif arrived and not must_wait then
        arrive(self, to_x, to_y, to_z)
    end
    if impossible or arrived or arrive_check_only then return false end
    local heading = steer(self, x, z, to_x, to_y, to_z)
    self.wantstomoveforward = self.wantstomoveforward or not self:WaitingForPathSearch()
    return true, heading, dist_sq
end

local function tell_stategraph(self, heading)
    local inst = self.inst
    local moving, running = Kit.has_state(inst, "moving"), Kit.has_state(inst, "running")
    local wants_move = self.wantstomoveforward
    local mismatch = not moving ~= not wants_move or (moving and not running ~= not self.wantstorun)
    if mismatch and not inst:IsInLimbo() then
        inst:PushEvent("locomote", self.pusheventwithdirection and heading and { dir = heading } or nil)
    elseif not wants_move and not self:WaitingForPathSearch() then
        self:ResetPath()
        self:StopUpdatingInternal()
        self:StopMoveTimerInternal()
    end
    if (moving or running) and not inst:IsInLimbo() then self:StartMoveTimerInternal() end
end

local function hop_onwards(self)
    local inst, dest = self.inst, self.dest
    if self.time_before_next_hop_is_allowed > 0 or Kit.has_state(inst, "jumping") then return end
    local here, amphibious = inst:GetCurrentPlatform(), inst.components.amphibiouscreature
    if dest and here ~= dest:GetPlatform() then
        local to_x, _, to_z = dest:GetPoint()
        local range = self:GetHopDistance(self:GetSpeedMultiplier())
        local can_hop, x, z, platform = self:ScanForPlatform(here, to_x, to_z, range)
        if can_hop then return self:StartHopping(x, z, platform) end
    end
    if amphibious then
        local x, _, z = inst.Transform:GetWorldPosition()
        local facing = inst.Transform:GetRotation() * DEGREES
        local reach = inst:GetPhysicsRadius(0) + amphibious:GetTransitionDistance()
        local ahead_x, ahead_z = x + reach * math.cos(facing), z - reach * math.sin(facing)
        if amphibious:ShouldTransition(ahead_x, ahead_z) then inst:PushEvent("onhop", { x = ahead_x, z = ahead_z }) end
    end
end

local function keep_up_speed(self, dist_sq)
    local forward, _, sideways = self.inst.Physics:GetMotorVel()
    if forward == 0 and sideways == 0 then return end
    local act = self.bufferedaction
    local may_hop = self.allow_platform_hopping and not (act and act.action.disable_platform_hopping)
    if may_hop then hop_onwards(self) end
    -- As in the game, one who may hop keeps the speed that the stategraph set.
    if not self.hopping and self:CheckDrownable() or may_hop then return end
    local braking = dist_sq and dist_sq <= BRAKING_DIST ^ 2
    local factor = braking and math.max(math.sqrt(dist_sq), SLOWEST_BRAKING) or self:GetSpeedMultiplier()
    self:SetMotorSpeed((self.isrunning and self:RunSpeed() or self.walkspeed) * factor)
end

---@param dt number
---@param arrive_check_only? boolean
function LocoMotor:OnUpdate(dt, arrive_check_only)
    if self.hopping then return end
    if not self.inst:IsValid() then
        self:ResetPath()
        self:StopUpdatingInternal()
        return
    end
    if self.enablegroundspeedmultiplier and not arrive_check_only then note_new_tile(self) end

    local heading, dist_sq
    if self.dest then
        local carry_on
        carry_on, heading, dist_sq = pursue_destination(self, dt, arrive_check_only)
        if not carry_on then return end
    end
    if arrive_check_only then return end
    tell_stategraph(self, heading)
    self.time_before_next_hop_is_allowed = math.max(self.time_before_next_hop_is_allowed - dt, 0)
    keep_up_speed(self, dist_sq)
end

return LocoMotor
