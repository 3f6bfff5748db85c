local Kit = require("util/componentkit")

---Lists of `{ prefab, chance }` by name.
LootTables = {}

function SetSharedLootTable(name, list) LootTables[name] = list end

---@class LootDropper
---@field numrandomloot? integer how many draws to make from the random loot
---@field chancerandomloot? number the chance of making those draws at all
local LootDropper = Class(function(self, inst)
    self.inst = inst
    self.trappable, self.droprecipeloot, self.droppingchanceloot = true, true, false
end)

Kit.include(LootDropper, "components/lootdropper/dropping")
Kit.setters(LootDropper, { SetChanceLootTable = "chanceloottable", SetLootSetupFn = "lootsetupfn" })

local function append(self, field, entry)
    self[field] = self[field] or {}
    table.insert(self[field], entry)
end

---Replaces the chance and random loot too.
---@param loots? string[]
function LootDropper:SetLoot(loots)
    self.loot = loots
    self.chanceloot, self.randomloot, self.numrandomloot = nil, nil, nil
end

function LootDropper:AddChanceLoot(prefab, chance) append(self, "chanceloot", { prefab = prefab, chance = chance }) end
function LootDropper:AddIfNotChanceLoot(prefab) append(self, "ifnotchanceloot", { prefab = prefab }) end

function LootDropper:AddRandomLoot(prefab, weight)
    self.totalrandomweight = (self.randomloot and self.totalrandomweight or 0) + weight
    append(self, "randomloot", { prefab = prefab, weight = weight })
end

function LootDropper:AddRandomHauntedLoot(prefab, weight)
    self.totalhauntedrandomweight = (self.randomhauntedloot and self.totalhauntedrandomweight or 0) + weight
    append(self, "randomhauntedloot", { prefab = prefab, weight = weight })
end

function LootDropper:ClearRandomLoot()
    self.randomloot, self.totalrandomweight, self.numrandomloot = nil, nil, nil
end

function LootDropper:GetRandomLootTable()
    local hauntable = self.inst.components.hauntable
    return hauntable and hauntable.haunted and self.randomhauntedloot or self.randomloot
end

function LootDropper:PickRandomLoot()
    local list, total = self:GetRandomLootTable(), 0
    if not list then return end
    for _, entry in ipairs(list) do total = total + entry.weight end
    local roll = math.random() * total
    for _, entry in ipairs(list) do
        roll = roll - entry.weight
        if roll <= 0 then return entry.prefab end
    end
end

function LootDropper:GetLuckyUser()
    local health, workable = self.inst.components.health, self.inst.components.workable
    local function present(user) return user and user:IsValid() and user or nil end
    return present(health and health.causeofdeath) or present(workable and workable.lastworker)
end

function LootDropper:GetChance(chance)
    local user = self:GetLuckyUser()
    return user and chance < 1 and GetEntityLuckChance(user, chance, LuckFormulas.LootDropperChance) or chance
end

local function dismantle(recipe, count_of, dismantle_part)
    local loot = {}
    for _, ingredient in ipairs(recipe.ingredients) do
        for _ = 1, count_of(ingredient.amount) do
            local parts = ingredient.deconstruct and AllRecipes[ingredient.type]
            if parts or not ingredient.deconstruct then
                for _, prefab in ipairs(parts and dismantle_part(parts) or { ingredient.type }) do
                    loot[#loot + 1] = prefab
                end
            end
        end
    end
    return loot
end

function LootDropper:GetFullRecipeLoot(recipe)
    return dismantle(recipe, math.floor, function(part) return self:GetFullRecipeLoot(part) end)
end

function LootDropper:GetRecipeLoot(recipe)
    local share = (Kit.tell(self.inst, "finiteuses", "GetPercent") or 1)
        * (self.inst:HasTag("burnt") and TUNING.BURNT_HAMMER_LOOT_PERCENT or TUNING.HAMMER_LOOT_PERCENT)
    return dismantle(recipe, function(amount) return math.ceil(amount * share) end,
        function(part) return self:GetRecipeLoot(part) end)
end

local function each_chance(self, visit)
    for _, entry in ipairs(self.chanceloot or {}) do visit(entry.prefab, entry.chance) end
    for _, entry in ipairs(self.chanceloottable and LootTables[self.chanceloottable] or {}) do
        visit(entry[1], entry[2])
    end
end

---@return string[] prefabs
function LootDropper:GenerateLoot()
    local inst, loot = self.inst, {}
    local function add(prefab) loot[#loot + 1] = prefab end
    Kit.call(self.lootsetupfn, self)

    if self.numrandomloot and math.random() <= self:GetChance(self.chancerandomloot or 1) then
        for _ = 1, self.numrandomloot do add(self:PickRandomLoot()) end
    end
    each_chance(self, function(prefab, chance)
        if chance >= 1 then
            add(prefab)
        elseif math.random() <= self:GetChance(chance) then
            add(prefab)
            self.droppingchanceloot = true
        end
    end)
    if self.ifnotchanceloot and not self.droppingchanceloot then
        inst:PushEvent("ifnotchanceloot")
        for _, entry in ipairs(self.ifnotchanceloot) do add(entry.prefab) end
    end
    for _, prefab in pairs(self.loot or {}) do add(prefab) end
    local recipe = self.droprecipeloot and AllRecipes[inst.prefab]
    for _, prefab in ipairs(recipe and self:GetRecipeLoot(recipe) or {}) do add(prefab) end
    if inst:HasTag("burnt") and math.random() < 0.4 then add("charcoal") end
    return loot
end

---@return table<string, true>
function LootDropper:GetAllPossibleLoot(setuploot)
    local possible = {}
    local function add(prefab) possible[prefab] = true end
    if setuploot then Kit.call(self.lootsetupfn, self) end
    local fallback = not self.droppingchanceloot and "ifnotchanceloot" or nil
    for _, field in ipairs({ "randomloot", "randomhauntedloot", fallback }) do
        for _, entry in ipairs(self[field] or {}) do add(entry.prefab) end
    end
    each_chance(self, add)
    for _, prefab in ipairs(self.loot or {}) do add(prefab) end
    local ornaments = Kit.call(self.GetWintersFeastOrnaments, self.inst)
        or TUNING.WINTERS_FEAST_TREE_DECOR_LOOT[(self.inst.prefab or ""):upper()]
    if ornaments and ornaments.special then add(ornaments.special) end
    return possible
end

return LootDropper
