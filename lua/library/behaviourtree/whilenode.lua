--- Runs `node` for as long as `cond` holds, asking at every update.
---@param cond fun(): any
---@param name? string
---@param node BehaviourNode
---@return ParallelNode
function WhileNode(cond, name, node)
    return ParallelNode({ ConditionNode(cond, name), node })
end
