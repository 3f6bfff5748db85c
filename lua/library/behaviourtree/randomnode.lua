--- Runs a child picked at random, trying the following ones if it fails at once.
---@class RandomNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): RandomNode
RandomNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Random", children)
end)

function RandomNode:Reset()
    BehaviourNode.Reset(self)
    self.idx = nil
end

local function visit_chosen(self)
    local child = self.children[self.idx]
    child:Visit()
    return child.status
end

function RandomNode:Visit()
    if self.status ~= READY then
        self.status = visit_chosen(self)
        return
    end
    local count = #self.children
    self.idx = math.random(count)
    for _ = 1, count do
        local status = visit_chosen(self)
        if status ~= FAILED then
            self.status = status
            return
        end
        self.idx = self.idx % count + 1
    end
    self.status = FAILED
end
