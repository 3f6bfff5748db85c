local InOrder = require("behaviourtree/inorder")

--- Runs its children in turn until one succeeds.
---@class SelectorNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): SelectorNode
SelectorNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Selector", children)
    self.idx = 1
end)

SelectorNode.Reset = InOrder.Reset
SelectorNode.DBString = InOrder.Describe

function SelectorNode:Visit()
    self.status = InOrder.Advance(self, SUCCESS) or FAILED
end
