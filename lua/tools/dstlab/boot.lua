-- Starts and saves a world on either library. The host calls these in turn.
local Boot = {}

local library

local function check_mods_loaded()
    local failed = (ModManager.failedmods or {})[1]
    if failed then
        error(failed.error, 0)
    end
    for _, folder in ipairs(TheSim:GetModDirectoryNames()) do
        if not ModManager:GetMod(folder) then
            error("the mod loader left out " .. folder .. ". Run with --verbose to read its reason.", 0)
        end
    end
end

--- Runs the library's main.lua, which loads the mods.
---@param kind "built-in"|"game"
function Boot.load_scripts(kind)
    library = require(kind == "game" and "dstlab/boot/game" or "dstlab/boot/built_in")
    if library.prepare then
        library.prepare()
    end
    local main = kleiloadlua("scripts/main.lua")
    if type(main) ~= "function" then
        error(main or "the library has no main.lua", 0)
    end
    main()
    check_mods_loaded()
end

--- Creates the world: the flat one, the one that `Boot.save` returned, or a real one.
---@param text? string
---@param real_world? table what a server's save holds
function Boot.start_world(text, real_world)
    local save = text and require("dstlab/serialised").read(text)
    library.start(save and save.world, real_world)
    rawset(_G, "Lab", require("dstlab/lab"))
    if save then
        require("dstlab/players").restore(save.players)
    end
end

--- Creates a client's world, which has no entities until the server sends them.
---@param text? string the save that the server offers to clients
---@param prediction boolean
function Boot.start_client(text, prediction)
    Profile:SetMovementPredictionEnabled(prediction)
    library.start(text)
    TheInput:EnableMouse(true)
    rawset(_G, "Lab", require("dstlab/lab"))
end

--- The world and its players, serialised by the library's own code.
---@return string
function Boot.save()
    local world = library.save()
    return DataDumper({ version = 1, world = world, players = require("dstlab/players").save() }, nil, true)
end

return Boot
