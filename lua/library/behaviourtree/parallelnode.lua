--- Runs all its children together: fails when one fails, succeeds when all have. Conditions are asked every time.
---@class ParallelNode: BehaviourNode
---@overload fun(children: BehaviourNode[], name?: string): ParallelNode
ParallelNode = Class(BehaviourNode, function(self, children, name)
    BehaviourNode._ctor(self, name or "Parallel", children)
end)

local function is_condition(node)
    return node:is_a(ConditionNode)
end

function ParallelNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    for _, child in ipairs(self.children) do
        if child.status == SUCCESS and is_condition(child) then child:Reset() end
    end
end

function ParallelNode:Visit()
    local running, finished = false, false
    for _, child in ipairs(self.children) do
        if is_condition(child) then child:Reset() end
        if child.status ~= SUCCESS then child:Visit() end
        if child.status == FAILED then
            self.status = FAILED
            return
        elseif child.status == RUNNING then
            running = true
        else
            finished = true
        end
    end
    self.status = running and not (finished and self.stoponanycomplete) and RUNNING or SUCCESS
end
