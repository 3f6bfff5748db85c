-- Debuffs and death loot, which any entity can be given whether or not it has the component yet.
local Kit = require("util/componentkit")

local EntityScript = {}

local function ensure(inst, name) return inst.components[name] or inst:AddComponent(name) end

---@return boolean
function EntityScript:DebuffsEnabled()
    local debuffable = self.components.debuffable
    return debuffable == nil or debuffable:IsEnabled()
end

---@param name string
---@return boolean
function EntityScript:HasDebuff(name)
    local debuffable = self.components.debuffable
    return debuffable ~= nil and debuffable:HasDebuff(name)
end

---@param name string
---@return EntityScript?
function EntityScript:GetDebuff(name)
    local debuffable = self.components.debuffable
    return debuffable and debuffable:GetDebuff(name)
end

---@param name string
---@param prefab string
---@param data? any
---@param skip_test? boolean apply it even to the dead
---@param pre_buff_fn? function
---@param buffer? EntityScript who gave it
---@return boolean added
function EntityScript:AddDebuff(name, prefab, data, skip_test, pre_buff_fn, buffer)
    local debuffable = ensure(self, "debuffable")
    local refused = not skip_test and (not self:DebuffsEnabled() or IsEntityDeadOrGhost(self))
    if not refused then
        Kit.call(pre_buff_fn)
        debuffable:AddDebuff(name, prefab, data, buffer)
    end
    return not refused
end

---@param name string
function EntityScript:RemoveDebuff(name)
    if self.components.debuffable then self.components.debuffable:RemoveDebuff(name) end
end

---@param level integer
function EntityScript:SetDeathLootLevel(level)
    ensure(self, "deathloothandler"):SetLevel(level)
end

---@return integer
function EntityScript:GetDeathLootLevel()
    local handler = self.components.deathloothandler
    return handler and handler:GetLevel() or 0
end

---@return string[]?
function EntityScript:GetDeathLoot()
    local handler = self.components.deathloothandler
    return handler and handler:GetLoot()
end

function EntityScript:DropDeathLoot()
    self:SetDeathLootLevel(1)
    local parts = self.components
    if parts.lootdropper and parts.health.is_corpsing then
        parts.deathloothandler:StoreLoot(parts.lootdropper:GenerateLoot())
    elseif parts.lootdropper then
        parts.lootdropper:DropLoot(self:GetPosition())
    end
end

return EntityScript
