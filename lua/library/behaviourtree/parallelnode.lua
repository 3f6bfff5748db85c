--- Runs all its children at once, until one fails or none is running. Conditions are asked on every visit.
---@class ParallelNode: BehaviourNode
---@field stoponanycomplete? boolean one finished child is enough
---@overload fun(children: BehaviourNode[], name?: string): ParallelNode
ParallelNode = Class(BehaviourNode, function(self, children, name)
    BehaviourNode._ctor(self, name or "Parallel", children)
end)

function ParallelNode:Step()
    if self.status ~= RUNNING then return self:Reset() end
    for _, child in ipairs(self.children) do
        if child.status == SUCCESS and child:is_a(ConditionNode) then child:Reset() end
    end
end

local function outcome(self)
    local running, finished = false, false
    for _, child in ipairs(self.children) do
        if child:is_a(ConditionNode) then child:Reset() end
        if child.status ~= SUCCESS then child:Visit() end
        if child.status == FAILED then return FAILED end
        if child.status == RUNNING then running = true else finished = true end
    end
    return running and not (finished and self.stoponanycomplete) and RUNNING or SUCCESS
end

function ParallelNode:Visit() self.status = outcome(self) end
