local function report_breakage(inst, data)
    local item = inst.components.inventoryitem
    local worn_out = data.percent and data.percent <= 0 and not inst.components.rechargeable
    if worn_out and item and item.owner then item.owner:PushEvent("toolbroke", { tool = inst }) end
end

---An item that can do work.
---@class Tool
---@field actions table<Action, number> how effective it is at each
local Tool = Class(function(self, inst)
    self.inst, self.actions = inst, {}
    inst:AddTag("tool")
    inst:ListenForEvent("percentusedchange", report_breakage)
end)

---@param action Action
---@param effectiveness? number 1 by default
function Tool:SetAction(action, effectiveness)
    assert(TOOLACTIONS[action.id], "a tool can only do the actions in TOOLACTIONS")
    self.actions[action] = effectiveness or 1
    self.inst:AddTag(action.id .. "_tool")
end

---@return boolean
function Tool:CanDoAction(action) return self.actions[action] ~= nil end
---@return number
function Tool:GetEffectiveness(action) return self.actions[action] or 0 end
---@param tough? boolean true by default
function Tool:EnableToughWork(tough) self.tough = tough ~= false end
---@return boolean
function Tool:CanDoToughWork() return self.tough == true end

function Tool:OnRemoveFromEntity()
    for action in pairs(self.actions) do self.inst:RemoveTag(action.id .. "_tool") end
    self.inst:RemoveTag("tool")
    self.inst:RemoveEventCallback("percentusedchange", report_breakage)
end

return Tool
