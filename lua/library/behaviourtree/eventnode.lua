--- Runs its child after an event. A trigger lasts one think.
---@class EventNode: BehaviourNode
---@overload fun(inst: table, event: string, child: BehaviourNode, priority?: number): EventNode
EventNode = Class(BehaviourNode, function(self, inst, event, child, priority)
    BehaviourNode._ctor(self, "Event(" .. event .. ")", { child })
    self.inst, self.event, self.priority = inst, event, priority or 0
    function self.eventfn(_, data) self:OnEvent(data) end
    inst:ListenForEvent(event, self.eventfn)
end)

function EventNode:OnStop()
    if self.eventfn then self.inst:RemoveEventCallback(self.event, self.eventfn) end
    self.eventfn = nil
end

local function choose_again(node)
    if node:is_a(PriorityNode) then node.lasttime = nil end
end

---@param data any
function EventNode:OnEvent(data)
    self.triggered, self.data = true, data
    if self.status == RUNNING then self.children[1]:Reset() end
    self:DoToParents(choose_again)
    if self.inst.brain then self.inst.brain:ForceUpdate() end
end

for _, method in ipairs({ "Step", "Reset" }) do
    EventNode[method] = function(self)
        BehaviourNode[method](self)
        self.triggered = false
    end
end

function EventNode:Visit()
    if not (self.status == RUNNING or self.status == READY and self.triggered) then return end
    local child = #self.children == 1 and self.children[1]
    self.status = RUNNING
    if child then child:Visit() end
    self.status = child and child.status or FAILED
end
