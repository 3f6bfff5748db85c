--- What sequences, selectors and loops share: a cursor, `idx`, over the children.
local InOrder = {}

--- Visits children from the cursor on, until one is running or ends with `decisive`.
---@param node BehaviourNode
---@param decisive string
---@return string? status of that child; nil when the children ran out
function InOrder.Advance(node, decisive)
    if node.status ~= RUNNING then node.idx = 1 end
    while node.idx <= #node.children do
        local child = node.children[node.idx]
        child:Visit()
        if child.status == RUNNING or child.status == decisive then return child.status end
        node.idx = node.idx + 1
    end
end

---@param node BehaviourNode
function InOrder.Reset(node)
    BehaviourNode.Reset(node)
    node.idx = 1
end

---@param node BehaviourNode
---@return string
function InOrder.Describe(node)
    return tostring(node.idx)
end

return InOrder
