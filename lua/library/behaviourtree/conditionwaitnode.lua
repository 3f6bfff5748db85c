--- Runs until its function returns true.
---@class ConditionWaitNode: BehaviourNode
---@overload fun(fn: (fun(): any), name?: string): ConditionWaitNode
ConditionWaitNode = Class(BehaviourNode, function(self, fn, name)
    BehaviourNode._ctor(self, name or "Wait")
    self.fn = fn
end)

function ConditionWaitNode:Visit()
    self.status = self.fn() and SUCCESS or RUNNING
end
