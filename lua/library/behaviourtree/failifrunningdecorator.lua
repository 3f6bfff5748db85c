local OUTCOME = { [RUNNING] = FAILED }

--- Fails unless its child finishes in one visit.
---@class FailIfRunningDecorator: DecoratorNode
---@overload fun(child: BehaviourNode): FailIfRunningDecorator
FailIfRunningDecorator = Class(DecoratorNode, function(self, child)
    DecoratorNode._ctor(self, "FailIfRunning", child)
end)

function FailIfRunningDecorator:Visit()
    local child = self.children[1]
    child:Visit()
    self.status = OUTCOME[child.status] or child.status
end
