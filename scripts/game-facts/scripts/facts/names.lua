local write = require("facts/write")
local startup = require("facts/startup")

local function record(subject, summary, names)
    write.file("gamenames/" .. subject .. ".lua", summary)
    Lab.out("return " .. write.words(names))
end

local function module_of(fn)
    return type(fn) == "function" and debug.getinfo(fn, "S").source:match("^@?scripts[/\\](.*)%.lua$") or nil
end

-- A function knows its file; for anything else, the file is the one that assigns the name at its top level.
local assigned_in = {}
local loaded = table.getkeys(package.loaded)
for _, file in ipairs(PREFABFILES) do
    loaded[#loaded + 1] = "prefabs/" .. file
end
table.sort(loaded)
for _, module in ipairs(loaded) do
    local file = io.open("scripts/" .. module .. ".lua")
    if file then
        for name in ("\n" .. file:read("*a")):gmatch("\n([%a_][%w_]*) *=") do
            assigned_in[name] = assigned_in[name] or module
        end
        file:close()
    end
end

local function own_module(name, value)
    if type(value) == "table" and rawget(value, "_ctor") then return assigned_in[name] or module_of(value._ctor) end
    return module_of(value) or value ~= nil and assigned_in[name] or nil
end

local groups = {}
for name in pairs(MergeMaps(getmetatable(_G).__declared, _G)) do
    local value = rawget(_G, name)
    local late = startup.globals[name] == nil and (value ~= nil or not startup.declared[name])
    local kind = (value == nil or type(value) == "function") and type(value) or "value"
    local group = { kind = kind, module = own_module(name, value), late = late or nil }
    local id = write.value(group):sub(1, -3)
    groups[id] = groups[id] or {}
    if name ~= "Lab" then table.insert(groups[id], name) end
end

write.file("gamenames/globals.lua", "The game's globals by module; late ones are not there for modmain.lua.")
Lab.out("return {")
for id, names in orderedPairs(groups) do
    Lab.out("    " .. id .. ",\n        names = " .. write.words(names) .. " },")
end
Lab.out("}")

local modules = {}
for name in pairs(startup.modules) do
    name = name:gsub("[.\\]", "/")
    if kleifileexists("scripts/" .. name .. ".lua") then modules[#modules + 1] = name end
end
record("startupmodules", "The modules that the game has loaded before any mod runs.", modules)

local prefabs = {}
for name, prefab in pairs(Prefabs) do
    if prefab.fn and not prefab.is_skin then prefabs[#prefabs + 1] = name end
end
record("prefabs", "The game's prefabs, without skins.", prefabs)
record("prefabfiles", "The files under prefabs/ that the game loads.", ArrayUnion(PREFABFILES))

local function entries_behind(getter, depth, found)
    for i = 1, debug.getinfo(getter, "u").nups do
        local _, held = debug.getupvalue(getter, i)
        if type(held) == "function" and depth > 0 then entries_behind(held, depth - 1, found) end
        for key, entry in pairs(type(held) == "table" and held or {}) do
            if type(entry) == "table" then table.insert(found, entry.id or key) end
        end
    end
    return found
end

local levels = {}
for _, leveltype in pairs(LEVELTYPE) do
    for _, choice in ipairs(require("map/levels").GetLevelList(leveltype)) do
        levels[#levels + 1] = choice.data
    end
end

local worldgen = {}
for kind, names in pairs({
    room = entries_behind(require("map/rooms").GetRoomByName, 1, {}),
    task = require("map/tasks").GetAllTaskNames(),
    taskset = entries_behind(require("map/tasksets").GetGenTasks, 1, {}),
    startlocation = entries_behind(require("map/startlocations").GetStartLocation, 1, {}),
    location = entries_behind(require("map/levels").GetDataForLocation, 0, {}),
    layout = table.getkeys(require("map/layouts").Layouts),
    level = levels,
}) do
    for _, name in ipairs(names) do
        worldgen[#worldgen + 1] = kind .. ":" .. tostring(name):gsub(" ", "_")
    end
end
record("worldgen", "The game's pieces of world generation, with _ for each space.", ArrayUnion(worldgen))
