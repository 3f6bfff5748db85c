local nodes_made = 0

--- The base of every node. Subclasses override any method, so a child is always reached through its own.
---@class BehaviourNode
---@field status "READY"|"RUNNING"|"SUCCESS"|"FAILED"
---@field lastresult string the status at the end of the last think
---@field children? BehaviourNode[]
---@field parent? BehaviourNode
---@overload fun(name?: string, children?: BehaviourNode[]): BehaviourNode
BehaviourNode = Class(function(self, name, children)
    self.name, self.children, self.status, self.lastresult = name or "", children, READY, READY
    self.id, self.nextupdatetick, nodes_made = nodes_made, 0, nodes_made + 1
    for _, child in pairs(children or {}) do child.parent = self end
end)

local function tell_children(node, method)
    local children = node.children
    if not children then return end
    for _, child in ipairs(children) do child[method](child) end
end

function BehaviourNode:Visit() self.status = FAILED end

function BehaviourNode:SaveStatus()
    self.lastresult = self.status
    if not self.children then return end
    for _, child in pairs(self.children) do child:SaveStatus() end
end

--- Readies what has finished for the next think.
function BehaviourNode:Step()
    if self.status == RUNNING then tell_children(self, "Step") else self:Reset() end
end

function BehaviourNode:Reset()
    if self.status == READY then return end
    self.status = READY
    tell_children(self, "Reset")
end

function BehaviourNode:Stop()
    if self.OnStop then self:OnStop() end
    tell_children(self, "Stop")
end

---@param fn fun(ancestor: BehaviourNode) called with the nearest first
function BehaviourNode:DoToParents(fn)
    local ancestor = self.parent
    while ancestor do
        fn(ancestor)
        ancestor = ancestor.parent
    end
end

---@param t number seconds
function BehaviourNode:Sleep(t) self.nextupdatetime = GetTime() + t end

---@return number? seconds only a running leaf has any
function BehaviourNode:GetSleepTime()
    if self.status ~= RUNNING or self.children or self:is_a(ConditionNode) then return nil end
    return self.nextupdatetime and math.max(0, self.nextupdatetime - GetTime()) or 0
end

local NO_CHILDREN = {}

---@return number? seconds until anything that runs here needs a visit
function BehaviourNode:GetTreeSleepTime()
    local least = self:GetSleepTime()
    for _, child in ipairs(self.children or NO_CHILDREN) do
        local time = child.status == RUNNING and child:GetTreeSleepTime()
        if time and not (least and least <= time) then least = time end
    end
    return least
end

---@return string detail what a running node is doing
function BehaviourNode:DBString() return "" end

---@return string
function BehaviourNode:GetString()
    local detail = self.status == RUNNING and self:DBString() or ""
    return ("%s is %s, was %s%s"):format(tostring(self.name), tostring(self.status), tostring(self.lastresult),
        detail ~= "" and ": " .. tostring(detail) or "")
end

---@param indent? string
---@return string
function BehaviourNode:GetTreeString(indent)
    local margin, rest = indent or "", self:GetTreeSleepTime()
    local lines = { margin .. self:GetString() .. (rest and (" (rests %.2fs)\n"):format(rest) or "\n") }
    for i, child in ipairs(self.children or NO_CHILDREN) do lines[i + 1] = child:GetTreeString(margin .. "  ") end
    return table.concat(lines)
end
