local InOrder = require("behaviourtree/inorder")

--- A sequence that starts again after each full pass, until a child fails or `maxreps` passes are done.
--- Finishing a pass leaves its status alone, so passes count only while some child keeps it running.
---@class LoopNode: BehaviourNode
---@overload fun(children: BehaviourNode[], maxreps?: integer): LoopNode
LoopNode = Class(BehaviourNode, function(self, children, maxreps)
    BehaviourNode._ctor(self, "Sequence", children)
    self.idx, self.rep, self.maxreps = 1, 0, maxreps
end)

LoopNode.DBString = InOrder.Describe

function LoopNode:Reset()
    InOrder.Reset(self)
    self.rep = 0
end

function LoopNode:Visit()
    if self.status ~= RUNNING then self.rep = 0 end
    local status = InOrder.Advance(self, FAILED)
    if not status then
        self.idx, self.rep = 1, self.rep + 1
        status = self.maxreps and self.rep >= self.maxreps and SUCCESS
    end
    self.status = status or self.status
    if status then return end
    for _, child in ipairs(self.children) do child:Reset() end
end
