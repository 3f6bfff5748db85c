---Holds the loot of a creature that has left a corpse, and how far its death has got.
---@class DeathLootHandler
local DeathLootHandler = Class(function(self, inst)
    self.inst = inst
    self.level, self.loot = 0, {}
end)

---@param prefabs string[]
function DeathLootHandler:StoreLoot(prefabs) ConcatArrays(self.loot, prefabs) end
---@return string[]
function DeathLootHandler:GetLoot() return self.loot end
---@param level integer
function DeathLootHandler:SetLevel(level) self.level = level end
---@return integer
function DeathLootHandler:GetLevel() return self.level end

---@return table?
function DeathLootHandler:OnSave()
    if self.level > 0 then return { level = self.level, loot = self.loot, add_component_if_missing = true } end
end

---@param data? table
function DeathLootHandler:OnLoad(data)
    if data then self.level, self.loot = data.level or 0, data.loot or {} end
end

return DeathLootHandler
