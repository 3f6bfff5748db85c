local Registries = require("modutil/registries")

local REGISTRARS = {
    AddLevel = { "map/levels", "AddModLevel" },
    AddLocation = { "map/levels", "AddModLocation" },
    AddTaskSet = { "map/tasksets", "AddModTaskSet" },
    AddTask = { "map/tasks", "AddModTask" },
    AddRoom = { "map/rooms", "AddModRoom" },
    AddStartLocation = { "map/startlocations", "AddModStartLocation" },
}

---World generation. What mods register is kept and can be read back; no world is generated from it.
---@param env table
return function(env)
    Registries.plain(env, "postinitfns", "LevelPreInitAny TaskSetPreInitAny")
    Registries.keyed(env, "postinitfns", "LevelPreInit TaskSetPreInit TaskPreInit RoomPreInit")

    for name, registrar in pairs(REGISTRARS) do
        env[name] = function(...)
            require(registrar[1])
            _G[registrar[2]](env.modname, ...)
        end
    end

    for _, name in ipairs({ "AddCustomizeGroup", "RemoveCustomizeGroup", "AddCustomizeItem", "RemoveCustomizeItem" }) do
        env[name] = function(...) require("map/customize")[name](env.modname, ...) end
    end

    function env.GetCustomizeDescription(name)
        return require("map/customize").GetDescription(name)
    end
end
