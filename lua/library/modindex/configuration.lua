-- A mod's options are the entries of its modinfo.configuration_options; a chosen value is kept in `saved`.

local function find_option(options, name)
    for _, option in pairs(options or {}) do
        if type(option) == "table" and option.name == name then return option end
    end
end

---@param name string
---@param modname string
---@return any
function GetModConfigData(name, modname)
    assert(modname, "GetModConfigData needs the mod's folder name outside modmain.lua and modworldgenmain.lua")
    local option = find_option(KnownModIndex:GetModConfigurationOptions_Internal(modname), name)
    if not option then return nil end
    if option.saved ~= nil then return option.saved end
    return option.default
end

local ModIndex = {}

---@return table[]? options, boolean temporary
function ModIndex:GetModConfigurationOptions_Internal(modname)
    local info = self:GetModInfo(modname)
    return info and info.configuration_options, false
end

---@return table[]?
function ModIndex:LoadModConfigurationOptions(modname)
    return (self:GetModConfigurationOptions_Internal(modname))
end

---@return boolean
function ModIndex:HasModConfigurationOptions(modname)
    local options = self:LoadModConfigurationOptions(modname)
    return type(options) == "table" and #options > 0
end

function ModIndex:SetConfigurationOption(modname, name, value)
    local option = find_option(self:LoadModConfigurationOptions(modname), name)
    if option then option.saved = value end
end

---@param overrides table the contents of modoverrides.lua
function ModIndex:ApplyConfigOptionOverrides(overrides)
    for modname, override in pairs(overrides) do
        for name, value in pairs(override.configuration_options or {}) do
            self:SetConfigurationOption(modname, name, value)
        end
    end
end

---@return string
function ModIndex:GetModConfigurationName(modname, client_config)
    return "modconfiguration_" .. modname .. (client_config and "_CLIENT" or "")
end

---@return string
function ModIndex:GetModConfigurationPath(modname, client_config)
    return "mod_config_data/" .. (modname and self:GetModConfigurationName(modname, client_config) or "")
end

---@param callback function
---@param options table[] entries with a name and a saved value
function ModIndex:SaveConfigurationOptions(callback, modname, options, client_config)
    for _, option in pairs(options) do
        if option.saved ~= nil then self:SetConfigurationOption(modname, option.name, option.saved) end
    end
    SavePersistentString(self:GetModConfigurationPath(modname, client_config), DataDumper(options), false, callback)
end

return ModIndex
