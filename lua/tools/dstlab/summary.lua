-- What `dstlab run` prints when it has no scenario.
local Additions = require("dstlab/additions")

local Summary = {}

local NAMES_SHOWN = 12

local function add_list(lines, title, names)
    if #names == 0 then
        return
    end
    local more = #names > NAMES_SHOWN and string.format(" and %d more", #names - NAMES_SHOWN) or ""
    local shown = table.concat(names, ", ", 1, math.min(#names, NAMES_SHOWN))
    lines[#lines + 1] = string.format("  %-20s%s%s", title, shown, more)
end

local function settings_of(info)
    local settings = {}
    for _, option in ipairs(info.configuration_options or {}) do
        local value = option.saved
        if value == nil then
            value = option.default
        end
        if type(option.name) == "string" and option.name ~= "" and #(option.options or {}) ~= 1 then
            settings[#settings + 1] = option.name .. "=" .. (type(value) == "table" and "{...}" or tostring(value))
        end
    end
    return settings
end

local function add_mod(lines, mod)
    local info = KnownModIndex:GetModInfo(mod.modname)
    local version = (info.version or "") ~= "" and " " .. info.version or ""
    lines[#lines + 1] = string.format("Loaded %s%s (%s)", tostring(info.name or mod.modname), version, mod.modname)
    add_list(lines, "options", settings_of(info))
    add_list(lines, "prefabs", Additions.prefabs(mod))
    add_list(lines, "characters", Additions.characters(mod))
    add_list(lines, "actions", Additions.actions(mod))
    add_list(lines, "patched prefabs", Additions.patched(mod, "PrefabPostInit"))
    add_list(lines, "patched components", Additions.patched(mod, "ComponentPostInit"))
end

---@param library "built-in"|"game"
---@param seconds number
---@return string
function Summary.describe(library, seconds)
    local lines = {}
    for _, mod in ipairs(ModManager.mods) do
        add_mod(lines, mod)
    end
    local state = TheWorld.state
    lines[#lines + 1] = string.format(
        "Ran %g simulated seconds on %s with no errors. It is day %d (%s, %s).",
        seconds,
        library == "game" and "the game's scripts" or "the built-in library",
        state.cycles + 1,
        state.phase,
        state.season
    )
    local is_real = require("dstlab/players").home ~= nil
    local held = is_real and ("Entities: %d. Players: %d. Use"):format(GetTableSize(Ents), #AllPlayers)
    lines[#lines + 1] = (held or "Nothing was spawned: use")
        .. " --scenario FILE to script the world, or `dstlab check` to try it all."
    return table.concat(lines, "\n")
end

return Summary
