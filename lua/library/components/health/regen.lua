local Kit = require("util/componentkit")

---@class Health
local Health = {}

local function heal(_, self, regen, cause)
    if not self:IsDead() then self:DoDelta(regen.amount, true, cause) end
end

---@param interruptcurrentregen? boolean false keeps the running timer and changes only the amount
function Health:StartRegen(amount, period, interruptcurrentregen)
    if interruptcurrentregen ~= false then self:StopRegen() end
    local regen = self.regen or {}
    self.regen = regen
    regen.amount, regen.period = amount, period
    regen.task = regen.task or self.inst:DoPeriodicTask(period, heal, nil, self, regen, "regen")
end

function Health:StopRegen()
    if self.regen then Kit.cancel(self.regen, "task") end
    self.regen = nil
end

function Health:AddRegenSource(source, amount, period, key)
    key = key or "key"
    self.regensources = self.regensources or {}
    local entry = self.regensources[source]
    if not entry then
        entry = { tasks = {} }
        self.regensources[source] = entry
        if Kit.is_entity(source) then
            entry.onremove = function()
                self:RemoveRegenSource(source)
                self.regensources = self.regensources or {}
            end
            self.inst:ListenForEvent("onremove", entry.onremove, source)
        end
    end
    local regen = entry.tasks[key] or {}
    entry.tasks[key] = regen
    if regen.period ~= period or regen.amount ~= amount then Kit.cancel(regen, "task") end
    regen.amount, regen.period = amount, period
    regen.task = regen.task or self.inst:DoPeriodicTask(period, heal, nil, self, regen, "regen_" .. key)
end

---@param key? string without it, all of the source's regeneration stops
function Health:RemoveRegenSource(source, key)
    local entry = self.regensources and self.regensources[source]
    if not entry then return end
    assert(key == nil or entry.tasks[key], "this source has no regeneration under that key")
    for name, regen in pairs(entry.tasks) do
        if key == nil or name == key then
            Kit.cancel(regen, "task")
            entry.tasks[name] = nil
        end
    end
    if next(entry.tasks) then return end
    if entry.onremove then self.inst:RemoveEventCallback("onremove", entry.onremove, source) end
    self.regensources[source] = nil
    if not next(self.regensources) then self.regensources = nil end
end

return Health
