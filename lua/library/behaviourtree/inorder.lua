--- What the nodes that take their children one after another share. `idx` is the current child.
local InOrder = {}

--- Visits children until one is running or ends with the decisive status.
---@param node BehaviourNode
---@param decisive string
---@return string? status that child's; nil when the children ran out
function InOrder.Advance(node, decisive)
    if node.status ~= RUNNING then node.idx = 1 end
    while node.idx <= #node.children do
        local child = node.children[node.idx]
        child:Visit()
        if child.status == RUNNING or child.status == decisive then return child.status end
        node.idx = node.idx + 1
    end
end

function InOrder.Reset(node)
    BehaviourNode.Reset(node)
    node.idx = 1
end

---@return string
function InOrder.Describe(node) return ("child %d of %d"):format(node.idx, #node.children) end

return InOrder
