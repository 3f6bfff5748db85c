-- mods: test/fixtures/mods/surveyor
local show = require("support/show")

local env = ModManager:GetMod("surveyor")
local function filters_of(name)
    local found = {}
    for id, filter in orderedPairs(CRAFTING_FILTERS) do
        if type(filter.recipes) == "table" and table.contains(filter.recipes, name) then found[#found + 1] = id end
    end
    return found
end
local cost = { Ingredient("flint", 2) }

env.AddRecipePostInit("first", function(recipe) show("hook", recipe.name) end)
env.AddRecipeFilter({ name = "gadgets", atlas = "a.xml", image = "a.tex" }, 3)
for _, recipe in ipairs({
    env.AddRecipe2("first", cost, TECH.NONE, nil, { "TOOLS", "GADGETS", "NO_SUCH_FILTER" }),
    env.AddRecipe2("station", cost, TECH.NONE, { nounlock = true }),
    env.AddCharacterRecipe("personal", cost, TECH.NONE, { builder_tag = "x" }, { "LIGHT" }),
    env.AddCharacterRecipe("impersonal", cost, TECH.NONE, {}),
    env.AddRecipe("old", cost, RECIPETABS.TOOLS, TECH.NONE),
    env.Recipe("older", cost, RECIPETABS.TOOLS, TECH.NONE, nil, nil, nil, nil, "tag"),
    env.AddDeconstructRecipe("scrap", cost),
}) do
    show(recipe.name, filters_of(recipe.name), recipe.rpc_id, AllRecipes[recipe.name] == recipe)
end
env.RemoveRecipeFromFilter("first", "TOOLS")
env.AddRecipePostInit("old", function(recipe) show("late hook", recipe.name) end)
show("filters", filters_of("first"), CRAFTING_FILTER_DEFS[3].name)
show("tab", env.AddRecipeTab("ODD", 9, "a.xml", "a.tex", "owner"))

env.AddIngredientValues({ "pebble" }, { inedible = 1 }, true)
env.AddCookerRecipe("cookpot", { name = "stonesoup", test = function() return false end, weight = 1 })
show("cooking", env.cookerrecipes, IsModCookingProduct("cookpot", "stonesoup"), require("cooking").ingredients.pebble)
