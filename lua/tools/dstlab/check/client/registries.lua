-- What one side has registered, to plan from and to hold against the other side.
local Additions = require("dstlab/additions")

local Registries = {}

local function rpc_numbers(namespaces)
    local found = {}
    for namespace, rpcs in pairs(namespaces) do
        for name, rpc in pairs(rpcs) do
            found[#found + 1] = { group = tostring(namespace), name = tostring(name), number = rpc.id }
        end
    end
    return found
end

local function action_numbers()
    local found = {}
    for id, action in pairs(ACTIONS) do
        found[#found + 1] = action.mod_name and { group = action.mod_name, name = id, number = action.code } or nil
    end
    return found
end

local function component_action_numbers()
    local found = {}
    for index = 1, debug.getinfo(AddComponentAction, "u").nups do
        local upvalue, by_mod = debug.getupvalue(AddComponentAction, index)
        for mod, numbers in pairs(upvalue == "MOD_ACTION_COMPONENT_IDS" and by_mod or {}) do
            for name, number in pairs(numbers) do found[#found + 1] = { group = mod, name = name, number = number } end
        end
    end
    return found
end

--- Everything that the network knows by its number.
function Registries.numbers()
    return {
        rpc = rpc_numbers(MOD_RPC),
        client_rpc = rpc_numbers(CLIENT_MOD_RPC),
        action = action_numbers(),
        component_action = component_action_numbers(),
    }
end

--- The mods' actions that a stategraph plays.
---@param graph string
---@return string[] ids
function Registries.handled_by(graph)
    local ids = {}
    for _, mod in ipairs(ModManager.mods) do
        for _, handler in ipairs((mod.postinitdata.StategraphActionHandler or {})[graph] or {}) do
            ids[#ids + 1] = handler.action and handler.action.id
        end
    end
    for action in pairs((package.loaded["stategraphs/SG" .. graph] or {}).actionhandlers or {}) do
        ids[#ids + 1] = type(action) == "table" and action.id or nil
    end
    return Additions.sorted_keys(ACTIONS, function(action, id)
        return action.mod_name and not action.instant and table.contains(ids, id)
    end)
end

function Registries.additions()
    local found = { prefabs = {}, characters = JoinArrays(MODCHARACTERLIST), others = JoinArrays(DST_CHARACTERLIST) }
    for _, mod in ipairs(ModManager.mods) do
        for index, names in ipairs({ Additions.prefabs(mod), Additions.patched(mod, "PrefabPostInit") }) do
            local role = index == 1 and "added" or "patched"
            for _, name in ipairs(names) do
                table.insert(found.prefabs, { name = name, mod = mod.modname, role = role })
            end
        end
    end
    found.recipes = Additions.sorted_keys(AllRecipes, function(recipe, name)
        return recipe.rpc_id == smallhash(name) and GetValidRecipe(name)
    end)
    return found
end

return Registries
