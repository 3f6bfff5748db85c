local OUTCOME = { [SUCCESS] = FAILED }

--- Fails when its child succeeds, so that a PriorityNode goes on to the next branch.
---@class FailIfSuccessDecorator: DecoratorNode
---@overload fun(child: BehaviourNode): FailIfSuccessDecorator
FailIfSuccessDecorator = Class(DecoratorNode, function(self, child)
    DecoratorNode._ctor(self, "FailIfSuccess", child)
end)

function FailIfSuccessDecorator:Visit()
    local child = self.children[1]
    child:Visit()
    self.status = OUTCOME[child.status] or child.status
end
