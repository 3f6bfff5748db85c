local NO_CHILDREN = {}
local next_id = 0

--- Base class of every node. A subclass sets `self.status` in Visit, and may define OnStop.
---@class BehaviourNode
---@field name string
---@field status "READY"|"RUNNING"|"SUCCESS"|"FAILED"
---@field lastresult string the status at the end of the last update
---@field children? BehaviourNode[]
---@field parent? BehaviourNode
---@overload fun(name?: string, children?: BehaviourNode[]): BehaviourNode
BehaviourNode = Class(function(self, name, children)
    self.name, self.children = name or "", children
    self.status, self.lastresult = READY, READY
    self.nextupdatetick = 0
    self.id, next_id = next_id, next_id + 1
    for _, child in pairs(children or NO_CHILDREN) do
        child.parent = self
    end
end)

function BehaviourNode:Visit()
    self.status = FAILED
end

function BehaviourNode:SaveStatus()
    self.lastresult = self.status
    if self.children == nil then return end
    for _, child in pairs(self.children) do
        child:SaveStatus()
    end
end

function BehaviourNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    for _, child in ipairs(self.children or NO_CHILDREN) do
        child:Step()
    end
end

function BehaviourNode:Reset()
    if self.status == READY then return end
    self.status = READY
    for _, child in ipairs(self.children or NO_CHILDREN) do
        child:Reset()
    end
end

function BehaviourNode:Stop()
    if self.OnStop then self:OnStop() end
    for _, child in ipairs(self.children or NO_CHILDREN) do
        child:Stop()
    end
end

--- Calls fn on this node's ancestors, nearest first.
---@param fn fun(node: BehaviourNode)
function BehaviourNode:DoToParents(fn)
    local ancestor = self.parent
    while ancestor do
        fn(ancestor)
        ancestor = ancestor.parent
    end
end

--- Asks not to be visited for t seconds. Other nodes can still bring the visit forward.
---@param t number
function BehaviourNode:Sleep(t)
    self.nextupdatetime = GetTime() + t
end

---@return number? seconds nil unless this is a running leaf
function BehaviourNode:GetSleepTime()
    if self.status ~= RUNNING or self.children or self:is_a(ConditionNode) then return nil end
    return self.nextupdatetime and math.max(self.nextupdatetime - GetTime(), 0) or 0
end

local function sooner(a, b)
    return a and b and math.min(a, b) or a or b
end

---@return number? seconds the shortest sleep among this node and its running descendants
function BehaviourNode:GetTreeSleepTime()
    local soonest
    for _, child in ipairs(self.children or NO_CHILDREN) do
        if child.status == RUNNING then soonest = sooner(soonest, child:GetTreeSleepTime()) end
    end
    return sooner(soonest, self:GetSleepTime())
end

---@return string detail shown in the tree's text while the node runs
function BehaviourNode:DBString()
    return ""
end

---@return string
function BehaviourNode:GetString()
    local detail = self.status == RUNNING and self:DBString() or ""
    return ("%s - %s <%s> (%s)"):format(self.name, self.status or "UNKNOWN", self.lastresult or "?", detail)
end

---@param indent? string
---@return string
function BehaviourNode:GetTreeString(indent)
    indent = indent or ""
    local lines = { ("%s%s>%.2f\n"):format(indent, self:GetString(), self:GetTreeSleepTime() or 0) }
    for _, child in ipairs(self.children or NO_CHILDREN) do
        lines[#lines + 1] = child:GetTreeString(indent .. "   >")
    end
    return table.concat(lines)
end
