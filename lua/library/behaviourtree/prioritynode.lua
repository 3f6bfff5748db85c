--- Every `period` seconds, runs the first child that does not fail. In between, only that child is visited.
--- The first choice is put off by a random part of a period, unless `noscatter`, so crowds do not think in step.
---@class PriorityNode: BehaviourNode
---@field idx? integer the chosen child
---@field lasttime? number when it last chose; nil makes it choose at the next visit
---@overload fun(children: BehaviourNode[], period?: number, noscatter?: boolean): PriorityNode
PriorityNode = Class(BehaviourNode, function(self, children, period, noscatter)
    BehaviourNode._ctor(self, "Priority", children)
    self.period = period or 1
    if not noscatter then
        self.lasttime = self.period * 0.5 + self.period * math.random()
    end
end)

function PriorityNode:GetSleepTime()
    if self.status == READY then return 0 end
    if self.status ~= RUNNING or not self.period then return nil end
    return self.lasttime and math.max(self.lasttime + self.period - GetTime(), 0) or 0
end

function PriorityNode:DBString()
    return ("child %d, next choice in %.2fs"):format(self.idx or -1, (self.lasttime or 0) + self.period - GetTime())
end

function PriorityNode:Reset()
    BehaviourNode.Reset(self)
    self.idx = nil
end

local function is_event_node(node)
    return node:is_a(EventNode)
end

local function choose(self)
    local current = self.idx and self.children[self.idx]
    local current_event = current and is_event_node(current) and current
    local chosen = false
    for index, child in ipairs(self.children) do
        -- Among events, priority counts for more than the place in the list.
        local outranks = current_event and is_event_node(child) and child.priority >= current_event.priority
        if outranks or not chosen then
            if child.status == FAILED or child.status == SUCCESS then child:Reset() end
            child:Visit()
            if child.status == SUCCESS or child.status == RUNNING then
                if outranks and self.idx ~= index then self.children[self.idx]:Reset() end
                chosen, self.idx, self.status = true, index, child.status
            end
        else
            child:Reset()
        end
    end
    if not chosen then self.status = FAILED end
end

function PriorityNode:Visit()
    local now = GetTime()
    if not (self.lasttime and self.period) or self.lasttime + self.period < now then
        self.lasttime = now
        choose(self)
        return
    end
    local child = self.idx and self.children[self.idx]
    if child and child.status == RUNNING then
        child:Visit()
        self.status = child.status
        if self.status ~= RUNNING then self.lasttime = nil end
    end
end
