--- The visit that FindLight and FindClosest share.
local RECHECK_PERIOD = 5

--- Moves the node's entity to within `safe_dist` of `node.targ`, picking the target anew every few seconds.
---@param node BehaviourNode
---@param StillCounts fun(node: BehaviourNode, target: table): boolean
---@param move_period? number seconds between moves
return function(node, StillCounts, move_period)
    local inst = node.inst
    if node.status == READY then
        node:PickTarget()
        node.status = RUNNING
    end
    if node.status ~= RUNNING then return end
    if GetTime() - node.lastchecktime > RECHECK_PERIOD then node:PickTarget() end
    if move_period then
        if GetTime() - node.lastfollowchecktime <= move_period then return end
        node.lastfollowchecktime = GetTime()
    end

    local target = node.targ
    if not (target and target:IsValid() and StillCounts(node, target)) then
        node.status = FAILED
        return
    end
    local distance = FunctionOrValue(node.safe_dist, inst, target) or 5
    if inst:IsNear(target, distance) then
        node.status = SUCCESS
        inst.components.locomotor:Stop()
    else
        inst.components.locomotor:GoToPoint(inst:GetPositionAdjacentTo(target, distance * 0.98), nil, true)
    end
end
