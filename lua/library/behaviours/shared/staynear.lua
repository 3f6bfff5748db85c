--- The visit of a node that runs to the target that its `PickTarget` finds.
local StayNear = {}

local PICK_PERIOD, DEFAULT_DISTANCE, MARGIN = 5, 5, 0.98

--- Starts the node, and keeps its target fresh.
---@return boolean running
function StayNear.Track(node)
    local starting = node.status == READY
    if starting or node.status == RUNNING and GetTime() - node.lastchecktime > PICK_PERIOD then node:PickTarget() end
    if starting then node.status = RUNNING end
    return node.status == RUNNING
end

---@param still_counts fun(node: BehaviourNode, target: table): boolean
---@return string status
function StayNear.Close(node, still_counts)
    local inst, target = node.inst, node.targ
    if not (target and target:IsValid() and still_counts(node, target)) then return FAILED end
    local distance = FunctionOrValue(node.safe_dist, inst, target) or DEFAULT_DISTANCE
    if inst:IsNear(target, distance) then
        inst.components.locomotor:Stop()
        return SUCCESS
    end
    inst.components.locomotor:GoToPoint(inst:GetPositionAdjacentTo(target, distance * MARGIN), nil, true)
    return RUNNING
end

return StayNear
