-- Questions that the static checks ask of the running world.
local Additions = require("dstlab/additions")

local Survey = {}
local names_in = Additions.sorted_keys

local function game_names()
    return package.loaded.gameonly
end

local function definition_of(fn)
    local info = type(fn) == "function" and debug.getinfo(fn, "S")
    return info and { chunk = info.source, line = info.linedefined } or nil
end

--- Whether reading this global is allowed.
---@param name string
---@return boolean
function Survey.has_global(name)
    require("dstlab/check/stage").restore_strictness()
    local declared = (getmetatable(_G) or {}).__declared
    if not declared or declared[name] or game_names() and require("gameonly/globals").declares(name) then
        return true
    end
    return rawget(_G, name) ~= nil
end

--- Whether a chunk's environment has this name.
---@param environment? table nil for a file that will run among the globals
---@param name string
---@return "yes"|"no"|"only-global"|"undeclared" answer "no" reads as nil, and "undeclared" is an error to read
function Survey.sees(environment, name)
    if environment == nil or environment == _G then
        return Survey.has_global(name) and "yes" or "undeclared"
    end
    if rawget(environment, name) ~= nil then
        return "yes"
    end
    if not getmetatable(environment) then
        return Survey.has_global(name) and "only-global" or "no"
    end
    if Survey.has_global(name) then
        return "yes"
    end
    local readable, value = pcall(function() return environment[name] end)
    return not readable and "undeclared" or value ~= nil and "yes" or "no"
end

--- Loads a stategraph for its states, or one of the library's modules for the globals that it defines.
---@param module string
function Survey.load_module(module)
    if module:find("^stategraphs/") or kleifileexists("scripts/" .. module:gsub("%.", "/") .. ".lua") then
        require(module)
    end
end

--- Whether the game has this module, whether or not this library does.
---@param module string
---@return boolean
function Survey.is_games_module(module)
    if game_names() then
        return game_names().has("modules", module)
    end
    return kleifileexists("scripts/" .. module .. ".lua") and true or false
end

--- Whether the game has a prefab that this library lacks.
---@param name string
---@return "here"|"game"|"nowhere"
function Survey.prefab_home(name)
    if rawget(Prefabs, name) then
        return "here"
    end
    return game_names() and game_names().has("prefabs", name) and "game" or "nowhere"
end

--- Where a prefab's constructor is defined.
---@param name string
function Survey.constructor_of(name)
    return definition_of(rawget(Prefabs, name) and Prefabs[name].fn)
end

--- What each mod added, and every asset that it declared.
function Survey.mods()
    local mods = {}
    for index, mod in ipairs(ModManager.mods) do
        local assets = {}
        local function add_assets(declared)
            for _, asset in pairs(type(declared) == "table" and declared or {}) do
                if type(asset) == "table" and type(asset.file) == "string" then
                    assets[#assets + 1] = { type = tostring(asset.type), file = asset.file }
                end
            end
        end
        add_assets(rawget(mod, "Assets"))
        for _, prefab in pairs(rawget(mod, "Prefabs") or {}) do
            add_assets(prefab.assets)
        end
        mods[index] = { folder = mod.modname, prefabs = Additions.prefabs(mod), assets = assets }
    end
    return mods
end

local function each_stategraph(visit)
    for module, graph in pairs(package.loaded) do
        if type(graph) == "table" and type(rawget(graph, "states")) == "table" and rawget(graph, "actionhandlers") then
            visit(module, graph)
        end
    end
end

--- The states of each loaded stategraph, by its module.
---@return table<string, string[]>
function Survey.states()
    local states = {}
    each_stategraph(function(module, graph)
        states[module] = {}
        for name in pairs(graph.states) do
            table.insert(states[module], tostring(name))
        end
    end)
    return states
end

--- The mods' actions, and whether any loaded stategraph can play each.
function Survey.actions()
    local actions = {}
    for id, action in pairs(ACTIONS) do
        if action.mod_name then
            local handled = action.instant == true
            for _, mod in ipairs(ModManager.mods) do
                for _, handlers in pairs(mod.postinitdata.StategraphActionHandler or {}) do
                    for _, handler in ipairs(handlers) do
                        handled = handled or handler.action == action
                    end
                end
            end
            each_stategraph(function(_, graph)
                handled = handled or graph.actionhandlers[action] ~= nil
            end)
            actions[#actions + 1] = { id = id, mod = action.mod_name, handled = handled }
        end
    end
    return actions
end

--- The handlers that always give one state, where their stategraph lacks it.
function Survey.lost_handlers()
    local lost, fixed = {}, definition_of(ActionHandler(ACTIONS.WALKTO, "").deststate)
    each_stategraph(function(module, graph)
        for _, handler in pairs(graph.actionhandlers) do
            local given = definition_of(handler.deststate)
            local state = given and given.chunk == fixed.chunk and given.line == fixed.line and handler.deststate()
            if state and not graph.states[state] then
                local hooked = #ModManager:GetPostInitFns("StategraphPostInit", graph.name)
                    + #ModManager:GetPostInitData("StategraphActionHandler", graph.name) > 0
                lost[#lost + 1] = { graph = graph.name, module = module, state = state, hooked = hooked }
            end
        end
    end)
    return lost
end

--- Where each action that a stategraph plays has its function.
function Survey.action_functions()
    local functions = {}
    for _, id in ipairs(names_in(ACTIONS)) do
        local found = not ACTIONS[id].instant and definition_of(ACTIONS[id].fn)
        functions[#functions + 1] = found and { id = id, chunk = found.chunk, line = found.line } or nil
    end
    return functions
end

---@return string[]
function Survey.globals()
    return names_in(_G)
end

function Survey.vocabulary()
    local known = { prefabs = names_in(Prefabs), recipes = names_in(AllRecipes), stategraphs = {} }
    each_stategraph(function(_, graph) table.insert(known.stategraphs, tostring(graph.name)) end)
    return known
end

function Survey.recipes()
    local function text(value) return type(value) == "string" and value or nil end
    local recipes = {}
    for index, name in ipairs(names_in(AllRecipes)) do
        local recipe, ingredients = AllRecipes[name], {}
        for _, ingredient in ipairs(recipe.ingredients or {}) do
            ingredients[#ingredients + 1] = text(ingredient.type)
        end
        recipes[index] = { name = name, ingredients = ingredients, atlas = text(recipe.atlas) }
        recipes[index].image = not recipe.imagefn and text(recipe.image) or nil
        recipes[index].product = not recipe.manufactured and text(recipe.product) or nil
    end
    return recipes
end

--- A mod's prefabs, its hooks that take a name, and its characters with the strings that each lacks.
---@param folder string
function Survey.registered(folder)
    local mod, hooks, characters = ModManager:GetMod(folder) or {}, {}, {}
    for _, field in ipairs({ "postinitfns", "postinitdata" }) do
        for api, by_name in pairs(rawget(mod, field) or {}) do
            for _, name in ipairs(names_in(by_name)) do
                local first = type(by_name[name]) == "table" and by_name[name][1]
                local at = definition_of(first)
                hooks[#hooks + 1] = { api = api, name = name, callback = at and at.chunk .. at.line or tostring(first) }
            end
        end
    end
    for index, name in ipairs(Additions.characters(mod)) do
        characters[index] = { name = name, lacks = {} }
        for _, part in ipairs({ "NAMES", "TITLES", "DESCRIPTIONS", "QUOTES" }) do
            if STRINGS["CHARACTER_" .. part][name] == nil then
                table.insert(characters[index].lacks, "CHARACTER_" .. part)
            end
        end
    end
    return { prefabs = Additions.prefabs(mod), hooks = hooks, characters = characters }
end

return Survey
