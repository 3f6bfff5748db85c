--- Restores worn tools, and wears away. In a stack, only the top stone is worn.
---@class Whetstone
---@field strokes integer Sharpenings left in the top stone.
local Whetstone = Class(function(self, inst)
    self.inst = inst
    self.strokes = TUNING.WHETSTONE.STROKES
end)

local function WearAway(self)
    self.strokes = self.strokes - 1
    if self.strokes > 0 then return end
    self.strokes = TUNING.WHETSTONE.STROKES
    local stackable = self.inst.components.stackable
    local spent = stackable and stackable:Get() or self.inst
    spent:Remove()
end

---@param tool EntityScript
---@param doer EntityScript
---@return boolean success
---@return string? reason A key of ACTIONFAIL.SHARPEN, which the doer says.
function Whetstone:Sharpen(tool, doer)
    local uses = tool.components.finiteuses
    if uses == nil or uses:GetPercent() >= 1 then return false, "ALREADYSHARP" end
    uses:SetPercent(math.min(1, uses:GetPercent() + TUNING.WHETSTONE.RESTORES))
    doer:PushEvent("sharpened", { tool = tool })
    WearAway(self)
    return true
end

function Whetstone:OnSave()
    return self.strokes < TUNING.WHETSTONE.STROKES and { strokes = self.strokes } or nil
end

function Whetstone:OnLoad(data)
    self.strokes = data.strokes or self.strokes
end

return Whetstone
