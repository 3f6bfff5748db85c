local Registries = require("modutil/registries")

local function add_to_filter(recipe_name, filter_name)
    local filter = CRAFTING_FILTERS[filter_name]
    if not filter or filter.default_sort_values[recipe_name] then return end
    table.insert(filter.recipes, recipe_name)
    filter.default_sort_values[recipe_name] = #filter.recipes
end

local function remove_from_filter(recipe_name, filter_name)
    local filter = CRAFTING_FILTERS[filter_name]
    if not (filter and filter.default_sort_values[recipe_name]) then return end
    table.removearrayvalue(filter.recipes, recipe_name)
    filter.default_sort_values = table.invert(filter.recipes)
end

local function add_filter(filter, index)
    if not (filter and filter.name and filter.atlas and filter.image) then
        moderror("AddRecipeFilter needs a name, an atlas and an image.")
        return
    end
    filter.name, filter.recipes, filter.default_sort_values = filter.name:upper(), {}, {}
    table.insert(CRAFTING_FILTER_DEFS, index or #CRAFTING_FILTER_DEFS + 1, filter)
    CRAFTING_FILTERS[filter.name] = filter
end

local function publish(recipe, own_filter, filters)
    recipe:SetModRPCID()
    if not recipe.is_deconstruction_recipe then
        for _, filter in ipairs(JoinArrays({ own_filter }, filters)) do
            add_to_filter(recipe.name, filter)
        end
    end
    return recipe
end

local function is_for_a_character(recipe)
    return recipe.builder_tag or recipe.builder_skill
end

---Recipes, crafting filters and cooking.
---@param env table
return function(env)
    env.Ingredient = Ingredient
    env.AddRecipeToFilter, env.RemoveRecipeFromFilter = add_to_filter, remove_from_filter
    env.AddRecipeFilter = add_filter
    env.cookerrecipes = {}

    Registries.plain(env, "postinitfns", "RecipePostInitAny")
    Registries.keyed(env, "postinitfns", "RecipePostInit")
    local on_any, on_one = env.AddRecipePostInitAny, env.AddRecipePostInit

    -- These two also reach the recipes that exist already.
    function env.AddRecipePostInitAny(fn)
        on_any(fn)
        for _, recipe in pairs(shallowcopy(AllRecipes)) do
            fn(recipe)
        end
    end

    function env.AddRecipePostInit(name, fn)
        on_one(name, fn)
        if rawget(AllRecipes, name) then fn(AllRecipes[name]) end
    end

    function env.AddRecipe2(name, ingredients, tech, config, filters)
        local recipe = Recipe2(name, ingredients, tech, config)
        return publish(recipe, config and config.nounlock and "CRAFTING_STATION" or "MODS", filters)
    end

    function env.AddCharacterRecipe(name, ingredients, tech, config, filters)
        local recipe = Recipe2(name, ingredients, tech, config)
        return publish(recipe, is_for_a_character(recipe) and "CHARACTER" or "MODS", filters)
    end

    function env.AddDeconstructRecipe(name, ingredients)
        return publish(DeconstructRecipe(name, ingredients))
    end

    function env.AddRecipe(name, ...)
        local recipe = Recipe(name, ...)
        return publish(recipe, is_for_a_character(recipe) and "CHARACTER" or "MODS")
    end

    function env.Recipe(...)
        return env.AddRecipe(...)
    end

    function env.AddRecipeTab(name, sort, atlas, icon, owner_tag, crafting_station)
        STRINGS.TABS[name] = STRINGS.TABS[name] or name
        CUSTOM_RECIPETABS[name] = {
            str = name,
            sort = sort,
            icon_atlas = atlas,
            icon = icon,
            owner_tag = owner_tag,
            crafting_station = crafting_station,
        }
        return CUSTOM_RECIPETABS[name]
    end

    function env.AddPrototyperDef(prefab, definition)
        if prefab then PROTOTYPER_DEFS[prefab] = definition end
    end

    function env.AddIngredientValues(names, tags, cancook, candry)
        require("cooking")
        AddIngredientValues(names, tags, cancook, candry)
    end

    function env.AddCookerRecipe(cooker, recipe)
        require("cooking")
        AddCookerRecipe(cooker, recipe, true)
        env.cookerrecipes[cooker] = env.cookerrecipes[cooker] or {}
        table.insert(env.cookerrecipes[cooker], recipe.name)
    end
end
