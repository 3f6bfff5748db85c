local function on_health_delta(inst, data) inst.components.healthtrigger:OnHealthDelta(data) end

---@class HealthTrigger
local HealthTrigger = Class(function(self, inst)
    self.inst = inst
    self.triggers = {}
    inst:ListenForEvent("healthdelta", on_health_delta)
end)

---@param amount number a share of health; `fn(inst)` runs each time it is crossed, in either direction
function HealthTrigger:AddTrigger(amount, fn) self.triggers[amount] = fn end
function HealthTrigger:OnRemoveFromEntity() self.inst:RemoveEventCallback("healthdelta", on_health_delta) end

function HealthTrigger:OnHealthDelta(data)
    local crossed = {}
    for amount in pairs(self.triggers) do
        local before = data.oldpercent - amount
        if before ~= 0 and before * (data.newpercent - amount) <= 0 then crossed[#crossed + 1] = amount end
    end
    table.sort(crossed, function(a, b) return a ~= b and (a > b) == (data.newpercent < data.oldpercent) end)
    for _, amount in ipairs(crossed) do self.triggers[amount](self.inst) end
end

return HealthTrigger
