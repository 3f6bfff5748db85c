local OUTCOME = { [SUCCESS] = FAILED, [FAILED] = SUCCESS }

--- Swaps its child's success and failure.
---@class NotDecorator: DecoratorNode
---@overload fun(child: BehaviourNode): NotDecorator
NotDecorator = Class(DecoratorNode, function(self, child)
    DecoratorNode._ctor(self, "Not", child)
end)

function NotDecorator:Visit()
    local child = self.children[1]
    child:Visit()
    self.status = OUTCOME[child.status] or child.status
end
