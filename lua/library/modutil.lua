require("modutil/releases")

local Modutil = {}

---@param modname string
---@return string
function ModInfoname(modname)
    local fancy = KnownModIndex:GetModFancyName(modname)
    return fancy == modname and modname or ("%s (%s)"):format(modname, fancy)
end

---An error only when mod errors are switched on in the settings; otherwise a line in the log.
---@param message string
---@param level? integer
function moderror(message, level)
    local modname = ModManager.currentlyloadingmod or "unknown mod"
    local text = ("the mod %s has a fault: %s"):format(ModInfoname(modname), tostring(message))
    if KnownModIndex:IsModErrorEnabled() then error(text, (level or 1) + 1) end
    print(text)
end

---@generic T
---@param test T
---@param message? string
---@return T
function modassert(test, message)
    if test then return test end
    moderror(message or "assertion failed!", 2)
end

function modprint(...)
    if KnownModIndex:IsModErrorEnabled() then print(...) end
end

local FOR_WORLDGEN = { require("modutil/hooks"), require("modutil/worldgen"), require("modutil/tiles") }
local FOR_PLAY = {
    require("modutil/gameplay"),
    require("modutil/crafting"),
    require("modutil/network"),
    require("modutil/presentation"),
}

---Gives a mod's environment the mod API.
---@param env table
---@param isworldgen? boolean only the part that world generation has
function Modutil.InsertPostInitFunctions(env, isworldgen)
    env.postinitfns, env.postinitdata = {}, {}
    env.modassert, env.moderror = modassert, moderror
    env.ReleaseID, env.CurrentRelease = ReleaseID.IDs, CurrentRelease
    function env.GetModConfigData(name, get_local_config)
        return GetModConfigData(name, env.modname, get_local_config)
    end
    for _, install in ipairs(JoinArrays(FOR_WORLDGEN, not isworldgen and FOR_PLAY or nil)) do
        install(env)
    end
end

return Modutil
