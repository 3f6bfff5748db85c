local InOrder = require("behaviourtree/inorder")

--- Runs its children in turn until one fails.
---@class SequenceNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): SequenceNode
SequenceNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Sequence", children)
    self.idx = 1
end)

SequenceNode.Reset = InOrder.Reset
SequenceNode.DBString = InOrder.Describe

function SequenceNode:Visit()
    self.status = InOrder.Advance(self, FAILED) or SUCCESS
end
