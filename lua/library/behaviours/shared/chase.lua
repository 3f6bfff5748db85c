local Steering = require("behaviours/shared/steering")

--- The pursuit that ChaseAndAttack and ChaseAndAttackAndAvoid share.
local Chase = {}

local THINK_PERIOD = 0.125

--- Settles on a target, and sets the node running or failed.
---@param node BehaviourNode
function Chase.Begin(node)
    local combat = node.inst.components.combat
    combat:ValidateTarget()
    if combat.target == nil and node.findnewtargetfn then combat:SetTarget(node.findnewtargetfn(node.inst)) end
    node.status = combat.target and RUNNING or FAILED
    if combat.target then
        combat:BattleCry()
        node.startruntime, node.numattacks = GetTime(), 0
    end
end

local function finish(node, status, release)
    local combat = node.inst.components.combat
    node.status = status
    combat[release](combat, nil)
    node.inst.components.locomotor:Stop()
end

local function has_lost_heart(node, dist_sq)
    return node.give_up_dist and dist_sq >= node.give_up_dist ^ 2
        or node.max_chase_time and node.startruntime and GetTime() - node.startruntime > node.max_chase_time
end

--- One visit of a running chase.
---@param node BehaviourNode
---@param Close fun(node: BehaviourNode, target: table): number, boolean gives the squared distance, and leave to strike
function Chase.Continue(node, Close)
    local inst = node.inst
    local combat = inst.components.combat
    local target = combat.target
    if not (target and target.entity:IsValid()) then return finish(node, FAILED, "SetTarget") end
    if Steering.IsDead(target) then return finish(node, SUCCESS, "SetTarget") end

    local dist_sq, may_strike = Close(node, target)
    if may_strike and not combat:TryAttack() and node.startruntime == nil then
        node.startruntime = GetTime()
        combat:BattleCry()
    end
    if node.max_attacks and node.numattacks >= node.max_attacks then return finish(node, SUCCESS, "SetTarget") end
    if has_lost_heart(node, dist_sq) then return finish(node, FAILED, "GiveUp") end
    node:Sleep(THINK_PERIOD)
end

--- Heads for `goal` while the target is out of reach; otherwise stands and faces it.
---@param node BehaviourNode
---@param target table
---@param goal Vector3
---@param dist_sq number
---@param facing Vector3
function Chase.MoveOrFace(node, target, goal, dist_sq, facing)
    local inst = node.inst
    local locomotor = inst.components.locomotor
    local touching = inst:GetPhysicsRadius(0) + target:GetPhysicsRadius(-0.1) + 0.1
    local reach_sq = locomotor:WantsToRun() and touching * touching or inst.components.combat:CalcAttackRangeSq()
    if dist_sq > reach_sq then
        locomotor:GoToPoint(goal, nil, not node.walk)
    elseif not (inst.sg and inst.sg:HasStateTag("jumping")) then
        locomotor:Stop()
        if inst.sg:HasStateTag("canrotate") then inst:FacePoint(facing) end
    end
end

return Chase
