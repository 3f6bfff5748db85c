local resolved = {}

local function search(filepath, first_root)
    if filepath:starts(MODS_ROOT) then return kleifileexists(filepath) and filepath or nil end
    filepath = filepath:gsub("^/", "")
    if first_root and kleifileexists(first_root .. filepath) then return first_root .. filepath end
    for _, root in ipairs_reverse(package.assetpath) do
        local path = (root.path .. filepath):gsub("\\", "/")
        if kleifileexists(path) then return path end
    end
    local module = filepath:match("^scripts/(.*)%.lua$")
    return module and require("gameonly").has("modules", module) and filepath or nil
end

---Finds an asset in the mods, the last loaded first, and then among the game's.
---@param filepath string
---@param force_path_search? boolean
---@param search_first_path? string a folder to try before the others
---@return string?
function softresolvefilepath(filepath, force_path_search, search_first_path)
    return resolved[filepath] or search(filepath, search_first_path)
end

---Like softresolvefilepath, and remembers the answer.
---@return string?
function resolvefilepath_soft(filepath, force_path_search, search_first_path)
    resolved[filepath] = softresolvefilepath(filepath, force_path_search, search_first_path)
    return resolved[filepath]
end

---Like resolvefilepath_soft, but a missing file is an error.
---@return string
function resolvefilepath(filepath, force_path_search, search_first_path)
    local path = resolvefilepath_soft(filepath, force_path_search, search_first_path)
    return path or error("the asset " .. filepath .. " is in neither the game's folders nor a mod's")
end
