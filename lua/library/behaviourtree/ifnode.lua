--- Asks `cond` once, then runs `node` to its end.
---@param cond fun(): any
---@param name? string
---@param node BehaviourNode
---@return SequenceNode
function IfNode(cond, name, node)
    return SequenceNode({ ConditionNode(cond, name), node })
end
