--- Starts `node` when `ifcond` holds, and runs it for as long as `whilecond` does.
---@param ifcond fun(): any
---@param whilecond fun(): any
---@param name? string
---@param node BehaviourNode
---@return ParallelNode
function IfThenDoWhileNode(ifcond, whilecond, name, node)
    return ParallelNode({ MultiConditionNode(ifcond, whilecond, name), node })
end
