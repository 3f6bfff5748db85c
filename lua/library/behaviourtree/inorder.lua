--- What the nodes that take their children one after another share. `idx` is the current child.
local InOrder = {}

local function visit_from_current(node, decisive)
    local child = node.children[node.idx]
    if not child then return nil end
    child:Visit()
    if child.status == decisive or child.status == RUNNING then return child.status end
    node.idx = node.idx + 1
    return visit_from_current(node, decisive)
end

--- Visits children until one is running or ends with the decisive status.
---@param node BehaviourNode
---@param decisive string
---@return string? status that child's; nil when the children ran out
function InOrder.Advance(node, decisive)
    if node.status ~= RUNNING then node.idx = 1 end
    return visit_from_current(node, decisive)
end

function InOrder.Reset(node)
    BehaviourNode.Reset(node)
    node.idx = 1
end

---@return string
function InOrder.Describe(node) return ("child %d of %d"):format(node.idx, #node.children) end

return InOrder
