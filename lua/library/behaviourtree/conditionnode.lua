--- Succeeds or fails at once, as its function says.
---@class ConditionNode: BehaviourNode
---@overload fun(fn: (fun(): any), name?: string): ConditionNode
ConditionNode = Class(BehaviourNode, function(self, fn, name)
    BehaviourNode._ctor(self, name or "Condition")
    self.fn = fn
end)

function ConditionNode:Visit()
    self.status = self.fn() and SUCCESS or FAILED
end
