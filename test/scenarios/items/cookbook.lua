-- Which changes to a good meal each dish survives, and the tables of recipes and containers.
local T = require("support/items")
local cooking, containers = require("cooking"), require("containers")

for _, name in ipairs(T.sorted_keys(cooking.ingredients)) do T.say("ingredient", name, cooking.ingredients[name]) end

local SUBSTITUTES = {
    "twigs", "ice", "honey", "meat", "smallmeat", "monstermeat", "bird_egg", "carrot", "red_cap", "berries", "fishmeat",
    "butter", "nightmarefuel",
}

local function accepts(dish, meal)
    local names, tags = {}, {}
    for _, name in ipairs(meal) do
        names[name] = (names[name] or 0) + 1
        for tag, value in pairs(cooking.ingredients[name].tags) do tags[tag] = (tags[tag] or 0) + value end
    end
    return dish.test("portablecookpot", names, tags) and "y" or "."
end

local dishes, meals = cooking.recipes.portablecookpot, require("support/item-meals")
for _, name in ipairs(T.sorted_keys(dishes)) do
    local dish, verdicts = dishes[name], {}
    for place = 1, 4 do
        for _, substitute in ipairs(SUBSTITUTES) do
            local meal = meals[name]:split(" ")
            meal[place] = substitute
            table.insert(verdicts, accepts(dish, meal))
        end
    end
    T.say(name, dish.priority, dish.cooktime, dish.perishtime, accepts(dish, meals[name]:split(" ")),
        table.concat(verdicts))
end
T.say("a meal", cooking.CalculateRecipe("cookpot", { "cookedmeat", "meat", "meat", "berries" }))
T.say("seasoned", cooking.CalculateRecipe("portablespicer", { "meatballs", "spice_chili" }))

local tech_names = table.invert(TECH)
for _, name in ipairs(T.sorted_keys(AllRecipes)) do
    local recipe, cost = AllRecipes[name], {}
    for i, ingredient in ipairs(recipe.ingredients) do cost[i] = ingredient.amount .. ingredient.type end
    T.say(name, cost, tech_names[recipe.level], recipe.product, recipe.placer,
        recipe.numtogive, recipe.builder_tag, recipe.nounlock, #recipe.character_ingredients, IsRecipeValid(name))
end
for _, filter in ipairs(CRAFTING_FILTER_DEFS) do
    T.say(filter.name, type(filter.recipes) == "table" and table.concat(filter.recipes, " "))
end

for _, name in ipairs(T.sorted_keys(containers.params)) do
    local kind = containers.params[name]
    if not name:find("^quagmire_") then
        T.say(name, kind.type, kind.widget.slotpos, kind.itemtestfn, kind.acceptsstacks)
    end
end
for _, name in ipairs({ "icebox", "saltbox", "cookpot", "bundle_container", "seedpouch" }) do
    local box, accepted = T.bare("container").components.container, {}
    box:WidgetSetup(name)
    for prefab in ("meat cookedmeat ice spoiled_food twigs flint petals pinecone meatballs"):gmatch("%S+") do
        if box:CanTakeItemInSlot(SpawnPrefab(prefab)) then table.insert(accepted, prefab) end
    end
    T.say(name .. " takes", table.concat(accepted, " "))
end
