--- Calls a function and succeeds, whatever it returns.
---@class ActionNode: BehaviourNode
---@overload fun(action: fun(), name?: string): ActionNode
ActionNode = Class(BehaviourNode, function(self, action, name)
    BehaviourNode._ctor(self, name or "ActionNode")
    self.action = action
end)

function ActionNode:Visit()
    self.action()
    self.status = SUCCESS
end
