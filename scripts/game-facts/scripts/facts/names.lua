local write = require("facts/write")
local startup = require("facts/startup")

local function record(subject, summary, names)
    write.file("gamenames/" .. subject .. ".lua", summary)
    Lab.out("return " .. write.words(names))
end

local function module_of(value)
    if type(value) == "table" then
        if rawget(value, "_ctor") then return module_of(rawget(value, "_ctor")) end
        for _, key in ipairs(write.sorted_keys(table.invert(table.getkeys(value)))) do
            local member = type(key) == "string" and rawget(value, key)
            if type(member) == "function" then return module_of(member) end
        end
    end
    return type(value) == "function" and debug.getinfo(value, "S").source:match("^@?scripts[/\\](.*)%.lua$") or nil
end

local function own_module(value)
    if type(value) ~= "table" then return module_of(value) end
    local class = getmetatable(value)
    local named = {}
    for key, member in pairs(type(class) == "table" and rawget(class, "_ctor") and class or value) do
        if type(key) == "string" then named[key] = member end
    end
    return module_of(named)
end

local groups = {}
for name in pairs(MergeMaps(getmetatable(_G).__declared, _G)) do
    local value = rawget(_G, name)
    local late = startup.globals[name] == nil and (value ~= nil or not startup.declared[name])
    local kind = (value == nil or type(value) == "function") and type(value) or "value"
    local group = { kind = kind, module = own_module(value), late = late or nil }
    local id = write.value(group):sub(1, -3)
    groups[id] = groups[id] or {}
    if name ~= "Lab" then table.insert(groups[id], name) end
end

write.file("gamenames/globals.lua", "The game's globals by module; late ones are not there for modmain.lua.")
Lab.out("return {")
for id, names in orderedPairs(groups) do
    Lab.out("    " .. id .. ", names = " .. write.words(names) .. " },")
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
