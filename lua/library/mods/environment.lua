local Modutil = require("modutil")
require("map/lockandkey")

local SHARED = [[pairs ipairs print math table type string tostring require Class TUNING GROUND WORLD_TILES LOCKS KEYS
    LEVELTYPE LEVELCATEGORY]]

---The table in which a mod's main files run. It has few names: the rest are behind GLOBAL.
---@param modname string
---@param isworldgen? boolean
---@return table
function CreateEnvironment(modname, isworldgen)
    local env = { GLOBAL = _G, modname = modname, MODROOT = MODS_ROOT .. modname .. "/" }
    env.env = env
    for name in SHARED:gmatch("%S+") do
        env[name] = _G[name]
    end
    if not isworldgen then env.CHARACTERLIST = GetActiveCharacterList() end

    ---Runs another of the mod's files in this same environment.
    function env.modimport(file)
        if not file:find("%.lua$") then file = file .. ".lua" end
        local chunk = kleiloadlua(env.MODROOT .. file)
        if chunk == nil then error("modimport found no " .. file .. " in the mod's folder") end
        if type(chunk) == "string" then error(chunk, 0) end
        setfenv(chunk, env.env)()
    end

    Modutil.InsertPostInitFunctions(env, isworldgen)
    return env
end
