-- What the mods have added or patched, for the search to start from.
local Additions = require("dstlab/additions")
local Props = require("dstlab/check/props")

local Subjects = {}

local function recipes()
    local list = {}
    for _, name in ipairs(sortedKeys(AllRecipes)) do
        local recipe = AllRecipes[name]
        -- The mod API gives each an id made from its name.
        if recipe.rpc_id == smallhash(name) and GetValidRecipe(name) then
            list[#list + 1] = { name = name, product = tostring(recipe.product), tag = recipe.builder_tag }
        end
    end
    return list
end

function Subjects.all()
    local prefabs = {}
    for _, mod in ipairs(ModManager.mods) do
        for _, name in ipairs(Additions.prefabs(mod)) do
            prefabs[#prefabs + 1] = { name = name, mod = mod.modname, role = "added" }
        end
    end
    for _, mod in ipairs(ModManager.mods) do
        for _, name in ipairs(Additions.patched(mod, "PrefabPostInit")) do
            prefabs[#prefabs + 1] = { name = name, mod = mod.modname, role = "patched" }
        end
    end
    for _, name in ipairs(Props.names()) do
        prefabs[#prefabs + 1] = { name = name, role = "prop" }
    end
    return {
        prefabs = prefabs,
        recipes = recipes(),
        characters = JoinArrays(MODCHARACTERLIST, DST_CHARACTERLIST),
        worlds = { TheWorld.prefab, TheWorld.worldprefab },
    }
end

return Subjects
