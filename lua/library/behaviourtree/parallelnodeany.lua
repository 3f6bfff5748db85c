--- A ParallelNode that succeeds as soon as any child does.
---@class ParallelNodeAny: ParallelNode
---@overload fun(children: BehaviourNode[]): ParallelNodeAny
ParallelNodeAny = Class(ParallelNode, function(self, children)
    ParallelNode._ctor(self, children, "Parallel(Any)")
    self.stoponanycomplete = true
end)
