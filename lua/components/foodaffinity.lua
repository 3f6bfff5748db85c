--- A character's favourite foods, which fill the belly more.
---@class FoodAffinity
local FoodAffinity = Class(function(self, inst)
    self.inst = inst
    self.tag_affinities, self.prefab_affinities, self.foodtype_affinities = {}, {}, {}
    self.prefab_affinites = self.prefab_affinities
end)

function FoodAffinity:AddTagAffinity(tag, bonus) self.tag_affinities[tag] = bonus end
function FoodAffinity:AddPrefabAffinity(prefab, bonus) self.prefab_affinities[prefab] = bonus end
function FoodAffinity:AddFoodtypeAffinity(foodtype, bonus) self.foodtype_affinities[foodtype] = bonus end
function FoodAffinity:RemoveTagAffinity(tag) self.tag_affinities[tag] = nil end
function FoodAffinity:RemovePrefabAffinity(prefab) self.prefab_affinities[prefab] = nil end
function FoodAffinity:RemoveFoodtypeAffinity(foodtype) self.foodtype_affinities[foodtype] = nil end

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
    return self:GetAffinity(food) ~= nil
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
