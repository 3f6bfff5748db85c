--- A condition with one test to begin and another to carry on.
---@class MultiConditionNode: BehaviourNode
---@overload fun(start: (fun(): any), continue: (fun(): any), name?: string): MultiConditionNode
MultiConditionNode = Class(BehaviourNode, function(self, start, continue, name)
    BehaviourNode._ctor(self, name or "Condition")
    self.start, self.continue = start, continue
end)

function MultiConditionNode:Visit()
    local test = self.running and self.continue or self.start
    self.running = test()
    self.status = self.running and SUCCESS or FAILED
end
