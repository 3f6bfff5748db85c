--- Runs its child after the entity raises an event, making the brain think again at once.
---@class EventNode: BehaviourNode
---@field data any the event's payload
---@overload fun(inst: table, event: string, child: BehaviourNode, priority?: number): EventNode
EventNode = Class(BehaviourNode, function(self, inst, event, child, priority)
    BehaviourNode._ctor(self, "Event(" .. event .. ")", { child })
    self.inst, self.event, self.priority = inst, event, priority or 0
    self.eventfn = function(_, data) self:OnEvent(data) end
    inst:ListenForEvent(event, self.eventfn)
end)

function EventNode:OnStop()
    if self.eventfn == nil then return end
    self.inst:RemoveEventCallback(self.event, self.eventfn)
    self.eventfn = nil
end

local function choose_again(node)
    if node:is_a(PriorityNode) then node.lasttime = nil end
end

---@param data any
function EventNode:OnEvent(data)
    if self.status == RUNNING then self.children[1]:Reset() end
    self.triggered, self.data = true, data
    if self.inst.brain then self.inst.brain:ForceUpdate() end
    self:DoToParents(choose_again)
end

function EventNode:Step()
    BehaviourNode.Step(self)
    self.triggered = false
end

function EventNode:Reset()
    self.triggered = false
    BehaviourNode.Reset(self)
end

function EventNode:Visit()
    if self.status == READY and self.triggered then self.status = RUNNING end
    if self.status ~= RUNNING then return end
    local child = self.children[1]
    if child then child:Visit() end
    self.status = child and child.status or FAILED
end
