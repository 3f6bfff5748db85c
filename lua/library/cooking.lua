-- The crock pot: ingredients, dishes, and which dish four ingredients make.
local recipes, ingredients, cookbook_recipes, recipe_cards, official = {}, {}, {}, {}, {}

local MOD_CATEGORY = "mod"
local ALIASES = {
    cookedsmallmeat = "smallmeat_cooked", cookedmonstermeat = "monstermeat_cooked", cookedmeat = "meat_cooked",
}

---@param cooker string the prefab of the pot
---@param recipe table
---@param is_mod_food boolean?
function AddCookerRecipe(cooker, recipe, is_mod_food)
    recipes[cooker] = recipes[cooker] or {}
    recipes[cooker][recipe.name] = recipe
    if is_mod_food then recipe.cookbook_category = MOD_CATEGORY else official[recipe.name] = true end
    local category = cooker ~= "portablespicer" and not recipe.no_cookbook and recipe.cookbook_category
    if not category then return end
    cookbook_recipes[category] = cookbook_recipes[category] or {}
    cookbook_recipes[category][recipe.name] = cookbook_recipes[category][recipe.name] or recipe
end

function AddRecipeCard(cooker, recipe)
    table.insert(recipe_cards, { recipe_name = recipe.name, cooker_name = cooker })
end

---@param names string[]
---@param tags table<string, number> food values, such as `{ meat = 0.5 }`
---@param cancook boolean? also register NAME_cooked
---@param candry boolean? also register NAME_dried
function AddIngredientValues(names, tags, cancook, candry)
    local function register(name, marker)
        ingredients[name] = { tags = shallowcopy(tags) }
        if marker then ingredients[name].tags[marker] = 1 end
    end
    for _, name in pairs(names) do
        register(name)
        if cancook then register(name .. "_cooked", "precook") end
        if candry then register(name .. "_dried", "dried") end
    end
end

function IsModCookingProduct(cooker, name)
    for _, modname in ipairs(ModManager:GetEnabledModNames()) do
        local added = ModManager:GetMod(modname).cookerrecipes
        if added and table.contains(added[cooker], name) then return true end
    end
    return false
end

---@param ingdata { names: table<string, integer>, tags: table<string, number> }
---@return table[] recipes those with the highest priority among the ones that these ingredients can make
function GetCandidateRecipes(cooker, ingdata)
    local best, top = {}, -math.huge
    for _, recipe in pairs(recipes[cooker] or {}) do
        local priority = recipe.priority or 0
        if recipe.test(cooker, ingdata.names, ingdata.tags) and priority >= top then
            if priority > top then best, top = {}, priority end
            table.insert(best, recipe)
        end
    end
    table.sort(best, function(a, b) return a.name < b.name end)
    return best
end

local function add_up(prefabs)
    local names, tags = {}, {}
    local function add(totals, key, amount) totals[key] = (totals[key] or 0) + amount end
    for _, prefab in pairs(prefabs) do
        local name = ALIASES[prefab] or prefab
        add(names, name, 1)
        for tag, amount in pairs(ingredients[name] and ingredients[name].tags or {}) do add(tags, tag, amount) end
    end
    return { names = names, tags = tags }
end

---Draws by weight among the candidates. As in the game, a dish without a `weight` is an error.
---@return string? product, number? cooktime
local function calculate_recipe(cooker, names)
    local candidates, total = GetCandidateRecipes(cooker, add_up(names)), 0
    for _, recipe in ipairs(candidates) do total = total + (recipe.weight or 1) end
    local draw = math.random() * total
    for _, recipe in ipairs(candidates) do
        draw = draw - recipe.weight
        if draw <= 0 then return recipe.name, recipe.cooktime or 1 end
    end
end

for _, row in ipairs(require("cooking/ingredients")) do AddIngredientValues(row[1], row[2], row.cooks, row.dries) end
for module, cookers in pairs({
    preparedfoods = { "cookpot", "portablecookpot", "archive_cookpot" },
    preparednonfoods = { "cookpot", "portablecookpot", "archive_cookpot" },
    preparedfoods_warly = { "portablecookpot" },
    spicedfoods = { "portablespicer" },
}) do
    for _, recipe in pairs(require(module)) do
        for _, cooker in ipairs(cookers) do AddCookerRecipe(cooker, recipe) end
    end
end

return {
    recipes = recipes,
    ingredients = ingredients,
    cookbook_recipes = cookbook_recipes,
    recipe_cards = recipe_cards,
    CalculateRecipe = calculate_recipe,
    GetRecipe = function(cooker, product) return recipes[cooker] and recipes[cooker][product] end,
    IsCookingIngredient = function(prefabname) return ingredients[ALIASES[prefabname] or prefabname] ~= nil end,
    IsModCookerFood = function(prefab) return not official[prefab] end,
    HasModCookerFood = function() return cookbook_recipes[MOD_CATEGORY] ~= nil end,
}
