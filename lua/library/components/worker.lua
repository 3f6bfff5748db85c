--- The kinds of work that a creature can do without a tool.
---@class Worker
local Worker = Class(function(self, inst)
    self.inst, self.actions = inst, {}
end)

---@param action table
---@param effectiveness? number work done by each blow
function Worker:SetAction(action, effectiveness)
    self.actions[action] = effectiveness or 1
end

---@param action table
---@return number
function Worker:GetEffectiveness(action)
    return self.actions[action] or 0
end

---@param action table
---@return boolean
function Worker:CanDoAction(action)
    return self.actions[action] ~= nil
end

return Worker
