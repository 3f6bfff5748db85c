--- A character's favourite foods, which fill the belly more.
---@class FoodAffinity
local FoodAffinity = Class(function(self, inst)
    self.inst = inst
    self.tag_affinities, self.prefab_affinities, self.foodtype_affinities = {}, {}, {}
    self.prefab_affinites = self.prefab_affinities
end)

for _, kind in ipairs({ "Tag", "Prefab", "Foodtype" }) do
    local field = kind:lower() .. "_affinities"
    FoodAffinity["Add" .. kind .. "Affinity"] = function(self, key, bonus) self[field][key] = bonus end
    FoodAffinity["Remove" .. kind .. "Affinity"] = function(self, key) self[field][key] = nil end
end

function FoodAffinity:SortAffinitiesByBonus(affinities)
    table.sort(affinities, function(a, b) return a > b end)
end

--- The dish under a spiced one.
function FoodAffinity:GetFoodBasePrefab(food)
    return food.prefab and food.prefab:match("^(.+)_spice_%w+$") or food.prefab
end

function FoodAffinity:HasPrefabAffinity(food)
    local liked = self.prefab_affinities
    return liked[food.prefab] ~= nil or liked[self:GetFoodBasePrefab(food)] ~= nil
end

function FoodAffinity:HasAffinity(food)
    return self:GetAffinity(food) and true
end

---@return number|nil multiplier the largest that applies
function FoodAffinity:GetAffinity(food)
    local bonuses, edible = {}, food.components.edible
    bonuses[1] = self.prefab_affinities[food.prefab]
    bonuses[#bonuses + 1] = self.prefab_affinities[self:GetFoodBasePrefab(food)]
    bonuses[#bonuses + 1] = edible and self.foodtype_affinities[edible.foodtype]
    for tag, bonus in pairs(self.tag_affinities) do
        if food:HasTag(tag) then table.insert(bonuses, bonus) end
    end
    self:SortAffinitiesByBonus(bonuses)
    return bonuses[1]
end

return FoodAffinity
