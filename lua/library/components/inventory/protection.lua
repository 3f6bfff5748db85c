-- What worn items do against blows, rain and lightning.
local SpDamageUtil = require("components/spdamageutil")

local function any_worn(self, test)
    for _, item in pairs(self.equipslots) do
        if test(item) then return true end
    end
end

local function sum_worn(self, slot, measure)
    local total = 0
    for _, item in pairs(slot and { self.itemslots[slot] } or self.equipslots) do
        total = total + measure(item)
    end
    return total
end

-- Shares one type of special damage among the worn items that defend against it; returns what gets through.
local function absorb_special(self, sptype, amount, wear)
    local defenders = {}
    for _, item in pairs(self.equipslots) do
        local defense = SpDamageUtil.GetSpDefenseForType(item, sptype)
        if defense > 0 then table.insert(defenders, { item = item, defense = defense }) end
    end
    table.sort(defenders, function(a, b) return a.defense < b.defense end)
    for i, defender in ipairs(defenders) do
        local share = math.min(defender.defense, amount / (#defenders - i + 1))
        local armor = defender.item.components.armor
        if armor then wear[armor] = (wear[armor] or 0) + share end
        amount = amount - share
    end
    return amount
end

local Inventory = {}

function Inventory:IsWearingArmor()
    return any_worn(self, function(item) return item.components.armor end)
end

function Inventory:ArmorHasTag(tag)
    return any_worn(self, function(item) return item.components.armor and item:HasTag(tag) end)
end

function Inventory:EquipHasTag(tag)
    return any_worn(self, function(item) return item:HasTag(tag) end)
end

function Inventory:EquipHasSpDefenseForType(sptype)
    return any_worn(self, function(item) return SpDamageUtil.GetSpDefenseForType(item, sptype) > 0 end)
end

---The best armour sets how much is absorbed; every piece wears by its share of that.
---@param damage number
---@param spdamage table<string, number>?
---@return number damage, table<string, number>? spdamage what gets through
function Inventory:ApplyDamage(damage, attacker, weapon, spdamage)
    local absorption, best, total, multiplier = {}, 0, 0, 1
    for _, item in pairs(self.equipslots) do
        local resistance, armor = item.components.resistance, item.components.armor
        if resistance and resistance:HasResistance(attacker, weapon) and resistance:ShouldResistDamage() then
            resistance:ResistDamage(damage)
            return 0, nil
        end
        local share = armor and armor:GetAbsorption(attacker, weapon)
        if share then absorption[armor], best, total = share, math.max(best, share), total + share end
        local resist = item.components.damagetyperesist
        if resist then multiplier = multiplier * resist:GetResist(attacker, weapon) end
    end

    damage = damage * multiplier
    local absorbed, wear = damage * best, {}
    for armor, share in pairs(total > 0 and absorption or {}) do
        wear[armor] = absorbed * share / total + armor:GetBonusDamage(attacker, weapon)
    end
    for sptype, amount in pairs(spdamage or {}) do
        local left = absorb_special(self, sptype, amount * multiplier, wear)
        spdamage[sptype] = left > 0 and left or nil
    end
    for armor, amount in pairs(wear) do armor:TakeDamage(amount) end
    return damage - absorbed, spdamage and next(spdamage) and spdamage or nil
end

---@return boolean insulated against electricity
function Inventory:IsInsulated()
    return any_worn(self, function(item) return item.components.equippable:IsInsulated() end)
        or self.isexternallyinsulated:Get()
end

---@return number moisture, number max
function Inventory:GetEquippedMoistureRate(slot)
    local function total(key)
        return sum_worn(self, slot, function(item)
            return item.components.equippable and item.components.equippable:GetEquippedMoisture()[key] or 0
        end)
    end
    return total("moisture"), total("max")
end

---@return number
function Inventory:GetWaterproofness(slot)
    local moisture = self.inst.components.moisture
    if moisture and moisture:GetWaterproofInventory() then return 1 end
    return sum_worn(self, slot, function(item)
        return item.components.waterproofer and item.components.waterproofer:GetEffectiveness() or 0
    end)
end

function Inventory:IsWaterproof() return self:GetWaterproofness() >= 1 end

return Inventory
