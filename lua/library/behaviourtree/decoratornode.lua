--- Base class of nodes with a single child.
---@class DecoratorNode: BehaviourNode
---@overload fun(name: string?, child: BehaviourNode): DecoratorNode
DecoratorNode = Class(BehaviourNode, function(self, name, child)
    BehaviourNode._ctor(self, name or "Decorator", { child })
end)
