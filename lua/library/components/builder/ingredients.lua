-- What a recipe costs, and paying it.

-- A discount never makes an ingredient free, and halves round up.
local function needed(self, ingredient)
    return math.max(1, math.floor(ingredient.amount * self.ingredientmod + 0.5))
end

local CHARACTER_COSTS = {
    [CHARACTER_INGREDIENT.HEALTH] = {
        component = "health",
        check = function(health, amount)
            local current = math.ceil(health.currenthealth)
            return current > amount, current
        end,
        pay = function(health, amount)
            health.inst:PushEvent("consumehealthcost")
            health:DoDelta(-amount, false, "builder", true, nil, true)
        end,
    },
    [CHARACTER_INGREDIENT.MAX_HEALTH] = {
        component = "health",
        check = function(health, amount)
            return health:GetPenaltyPercent() + amount <= TUNING.MAXIMUM_HEALTH_PENALTY, 1 - health:GetPenaltyPercent()
        end,
        pay = function(health, amount)
            health.inst:PushEvent("consumehealthcost")
            health:DeltaPenalty(amount)
        end,
    },
    [CHARACTER_INGREDIENT.SANITY] = {
        component = "sanity",
        check = function(sanity, amount) return math.ceil(sanity.current) >= amount, math.ceil(sanity.current) end,
        pay = function(sanity, amount) sanity:DoDelta(-amount) end,
    },
    -- The thing that is built holds this penalty for as long as it exists, so nothing is paid here.
    [CHARACTER_INGREDIENT.MAX_SANITY] = {
        component = "sanity",
        check = function(sanity, amount)
            return sanity:GetPenaltyPercent() + amount <= TUNING.MAXIMUM_SANITY_PENALTY, 1 - sanity:GetPenaltyPercent()
        end,
    },
}

local function has_all(self, ingredients, has)
    for _, ingredient in ipairs(ingredients) do
        if not has(self, ingredient) then return false end
    end
    return true
end

local function reveal_mimic(self, item)
    local mimic = item and item.components.itemmimic
    if mimic then mimic:TurnEvil(self.inst) end
    return mimic ~= nil
end

local function use_up(self, stack, count)
    for _ = 1, count do
        local item = self.inst.components.inventory:RemoveItem(stack, false, true)
        if item.components.container then item.components.container:DropEverything(self.inst:GetPosition()) end
        item:Remove()
    end
end

local Builder = {}

---@return boolean enough, number available
function Builder:HasCharacterIngredient(ingredient)
    local cost = CHARACTER_COSTS[ingredient.type]
    local stat = cost and self.inst.components[cost.component]
    if not stat then return false, 0 end
    return cost.check(stat, self.freebuildmode and 0 or ingredient.amount)
end

---@return boolean enough, number level
function Builder:HasTechIngredient(ingredient)
    local tech = IsTechIngredient(ingredient.type) and ingredient.type:match("^(.*)_material$")
    if not tech then return false, 0 end
    local level = self.accessible_tech_trees[tech:upper()] or 0
    return level >= ingredient.amount, level
end

---@param recipe table|string
---@return boolean
function Builder:HasIngredients(recipe)
    if type(recipe) == "string" then recipe = GetValidRecipe(recipe) end
    if recipe == nil then return false end
    if self.freebuildmode then return true end
    for _, ingredient in ipairs(recipe.ingredients) do
        if not self.inst.components.inventory:Has(ingredient.type, needed(self, ingredient), true) then
            return false
        end
    end
    return has_all(self, recipe.character_ingredients, self.HasCharacterIngredient)
        and has_all(self, recipe.tech_ingredients, self.HasTechIngredient)
end

function Builder:CanBuild(recipe_name) return self:HasIngredients(recipe_name) end

---@return table<string, table<table, integer>>? ingredients how many of which stacks, by prefab
---@return boolean? discounted
function Builder:GetIngredients(recname)
    local recipe = AllRecipes[recname]
    if recipe == nil then return end
    local found, discounted = {}, false
    for _, ingredient in ipairs(recipe.ingredients) do
        if ingredient.amount > 0 then
            local amount = needed(self, ingredient)
            found[ingredient.type] = self.inst.components.inventory:GetCraftingIngredient(ingredient.type, amount)
            discounted = discounted or amount < ingredient.amount
        end
    end
    return found, discounted
end

---@return number wetness the average over the items
function Builder:GetIngredientWetness(ingredients)
    local total, count = 0, 0
    for _, taken in pairs(ingredients) do
        for item, amount in pairs(taken) do
            total, count = total + item.components.inventoryitem:GetMoisture() * amount, count + amount
        end
    end
    return count > 0 and total / count or 0
end

function Builder:CheckIngredientsForMimic(ingredients)
    for _, taken in pairs(ingredients) do
        for item in pairs(taken) do
            if reveal_mimic(self, item) then return true end
        end
    end
    return false
end

function Builder:CheckDiscountEquipsForMimic()
    for _, item in pairs(self.inst.components.inventory.equipslots) do
        if item.prefab == "greenamulet" and reveal_mimic(self, item) then return true end
    end
end

function Builder:RemoveIngredients(ingredients, recname, discounted)
    if self.freebuildmode then return end
    for _, taken in pairs(ingredients) do
        for stack, count in pairs(taken) do use_up(self, stack, count) end
    end
    for _, ingredient in ipairs(AllRecipes[recname] and AllRecipes[recname].character_ingredients or {}) do
        local cost = CHARACTER_COSTS[ingredient.type]
        if cost and cost.pay then cost.pay(self.inst.components[cost.component], ingredient.amount) end
    end
    self.inst:PushEvent("consumeingredients", { discounted = discounted })
end

return Builder
