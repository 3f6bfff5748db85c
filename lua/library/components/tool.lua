local function percent_changed(inst, data)
    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    if owner and data.percent and data.percent <= 0 and inst.components.rechargeable == nil then
        owner:PushEvent("toolbroke", { tool = inst })
    end
end

---@class Tool
---@field actions table<table, number> effectiveness by action
local Tool = Class(function(self, inst)
    self.inst = inst
    self.actions = {}
    inst:AddTag("tool")
    inst:ListenForEvent("percentusedchange", percent_changed)
end)

function Tool:OnRemoveFromEntity()
    self.inst:RemoveEventCallback("percentusedchange", percent_changed)
    self.inst:RemoveTag("tool")
    for action in pairs(self.actions) do self.inst:RemoveTag(action.id .. "_tool") end
end

---@param action table its id must be in TOOLACTIONS
---@param effectiveness number? work done by one use; 1 by default
function Tool:SetAction(action, effectiveness)
    assert(TOOLACTIONS[action.id], ("%s is not in TOOLACTIONS"):format(action.id))
    self.actions[action] = effectiveness or 1
    self.inst:AddTag(action.id .. "_tool")
end

function Tool:CanDoAction(action) return self.actions[action] ~= nil end
function Tool:GetEffectiveness(action) return self.actions[action] or 0 end
function Tool:EnableToughWork(tough) self.tough = tough ~= false end
function Tool:CanDoToughWork() return self.tough == true end

return Tool
