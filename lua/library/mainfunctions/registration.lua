local GameOnly = require("gameonly")

---Every registered prefab by name. One that only the game has can be looked up, and ends the run when it is spawned.
---@type table<string, Prefab>
Prefabs = setmetatable({}, {
    __index = function(_, name)
        if GameOnly.stage == "world" and GameOnly.has("prefabs", name) then
            return Prefab(name, GameOnly.placeholder("prefab", name))
        end
    end,
})
PREFABDEFINITIONS = {}

local NAMED_ONLY = { INV_IMAGE = true, MINIMAP_IMAGE = true }
local UNUSED_ON_SERVERS = { SOUNDPACKAGE = true, SOUND = true }

---Whether an asset need not exist as a file.
---@param filename string
---@param assettype string
---@return boolean
function ShouldIgnoreResolve(filename, assettype)
    if NAMED_ONLY[assettype] or assettype == "PKGREF" and filename:find("%.dyn$") then return true end
    return TheNet:IsDedicated() and (UNUSED_ON_SERVERS[assettype] or filename:find("%.ogv$") ~= nil
        or assettype == "PKGREF" and filename:find("%.f[es][vb]$") ~= nil)
end

---@param prefab Prefab
---@param resolve_fn fun(prefab: Prefab, asset: Asset)
function RegisterPrefabsImpl(prefab, resolve_fn)
    for _, asset in ipairs(prefab.assets) do
        if not ShouldIgnoreResolve(asset.file, asset.type) then resolve_fn(prefab, asset) end
    end
    Prefabs[prefab.name] = prefab
    TheSim:RegisterPrefab(prefab.name, prefab.assets, prefab.deps)
end

local function resolve(prefab, asset)
    asset.file = resolvefilepath(asset.file, prefab.force_path_search, prefab.search_asset_first_path)
end

---@param prefab Prefab
function RegisterSinglePrefab(prefab)
    RegisterPrefabsImpl(prefab, resolve)
end

---@param ... Prefab
function RegisterPrefabs(...)
    for _, prefab in ipairs({ ... }) do
        RegisterSinglePrefab(prefab)
    end
end

---Runs a file and registers the prefabs that it returns.
---@param filename string such as "prefabs/flint"
---@param async_batch_validation? boolean
---@param search_asset_first_path? string
---@return any[] results
function LoadPrefabFile(filename, async_batch_validation, search_asset_first_path)
    local chunk = loadfile(filename)
    if type(chunk) ~= "function" then error(filename .. " did not load: " .. chunk) end
    local results = { chunk() }
    for _, prefab in ipairs(results) do
        if type(prefab) == "table" and prefab.is_a and prefab:is_a(Prefab) then
            prefab.search_asset_first_path = search_asset_first_path
            RegisterSinglePrefab(prefab)
            PREFABDEFINITIONS[prefab.name] = prefab
        end
    end
    return results
end

---@param name string
---@return boolean
function PrefabExists(name)
    return Prefabs[name] ~= nil
end

local scripts = {}

---@param filename string
---@return function chunk
function LoadScript(filename)
    if not scripts[filename] then
        local chunk = loadfile("scripts/" .. filename)
        scripts[filename] = type(chunk) == "function" and chunk or error(filename .. " did not load: " .. chunk)
    end
    return scripts[filename]
end

---@param filename string
function RunScript(filename)
    LoadScript(filename)()
end
