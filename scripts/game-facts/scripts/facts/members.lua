local write = require("facts/write")

-- The library calls these on any component that has them, so a placeholder would end every run.
local HOOKS = table.invert(string.split("OnSave OnLoad LoadPostPass OnUpdate OnStaticUpdate OnWallUpdate LongUpdate "
    .. "OnRemoveEntity OnRemoveFromEntity OnEntitySleep OnEntityWake OnPhysicsSleep OnPhysicsWake OnBuilt "
    .. "OnUsedAsItem GetDebugString TransferComponent WatchWorldState StopWatchingWorldState", " "))

local function methods_of(class, with_hooks)
    local names = {}
    for name, member in pairs(type(class) == "table" and class or {}) do
        local is_lua = type(member) == "function" and debug.getinfo(member, "S").what == "Lua"
        if is_lua and name:find("^%u") and (with_hooks or not HOOKS[name]) then names[#names + 1] = name end
    end
    return sortedKeys(table.invert(names))
end

local owners = {
    Map = Map,
    ModIndex = getmetatable(KnownModIndex),
    ModWrangler = getmetatable(ModManager),
    ["languages/loc"] = LOC,
}
for _, module in ipairs({ "map/levels", "map/customize", "usercommands" }) do
    owners[module] = require(module)
end
for name in GetModConfigData("components", "game-facts"):gmatch("[^,]+") do
    local module = "components/" .. name
    owners[module] = kleifileexists("scripts/" .. module .. ".lua") and require(module) or nil
end

write.file("gamenames/methods.lua", "The methods of the game's classes that are built in.")
Lab.out("return {")
for owner, class in orderedPairs(owners) do
    local names = methods_of(class)
    if #names > 0 then Lab.out("    " .. write.key(owner) .. " = " .. write.words(names) .. ",") end
end
Lab.out("}")

write.file("gamenames/shells.lua", "The methods of the game's other components, and of its brains.")
Lab.out("return {")
for module in GetModConfigData("classes", "game-facts"):gmatch("[^,]+") do
    local loads, class = pcall(require, module)
    if loads and type(class) == "table" and rawget(class, "_ctor") and not owners[module] then
        local names = ExceptionArrays(methods_of(class, true), methods_of(rawget(class, "_base"), true))
        Lab.out("    " .. write.key(module) .. " = " .. write.words(names) .. ",")
    end
end
Lab.out("}")

write.file("gamenames/components.lua", "The components of the entities that every game has.")
Lab.out("return {")
for owner, inst in orderedPairs({ world = TheWorld, network = TheWorld.net, player = Lab.player() }) do
    Lab.out("    " .. owner .. " = " .. write.words(table.getkeys(inst.components)) .. ",")
end
local _, client = Lab.join()
for owner, inst in orderedPairs({ world = "TheWorld", network = "TheWorld.net", player = "ThePlayer" }) do
    local names = client:eval("return table.getkeys(" .. inst .. ".components)")
    Lab.out("    client_" .. owner .. " = " .. write.words(names) .. ",")
end
Lab.out("}")
