-- Lets a mod's files take the place of the library's, in just the cases where they take the place of the game's.
local GameOnly = require("gameonly")

local SearchPaths = {}

local library_modules

local function ships(modname, module)
    return kleifileexists(MODS_ROOT .. modname .. "/scripts/" .. module .. ".lua")
end

---Puts a mod's scripts and assets ahead of all others.
---@param modname string
function SearchPaths.add(modname)
    package.path = MODS_ROOT .. modname .. "\\scripts\\?.lua;" .. package.path
    table.insert(package.assetpath, { path = MODS_ROOT .. modname .. "\\" })

    -- The library loads some modules sooner than the game does, and has some of its own. Neither may hide a mod's.
    library_modules = library_modules or table.getkeys(package.loaded)
    for i = #library_modules, 1, -1 do
        local module = library_modules[i]
        if ships(modname, module) and GameOnly.is_built_in(module) and not GameOnly.has("startupmodules", module) then
            package.loaded[table.remove(library_modules, i)] = nil
        end
    end
end

---The game loads a mod's file in place of its own of that name, even if the mod's PrefabFiles does not list it.
---@param modnames string[]
function SearchPaths.load_replaced_prefab_files(modnames)
    if #modnames == 0 then return end
    local loaded = table.invert(PREFABFILES)
    for file in GameOnly.each("prefabfiles") do
        for _, modname in ipairs(modnames) do
            if not loaded[file] and ships(modname, "prefabs/" .. file) then
                loaded[file] = LoadPrefabFile("prefabs/" .. file)
            end
        end
    end
end

return SearchPaths
