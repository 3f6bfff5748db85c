---@return boolean
function AreAnyModsEnabled() return #ModManager:GetEnabledModNames() > 0 end
---@return boolean
function AreServerModsEnabled() return #ModManager:GetEnabledServerModNames() > 0 end
---@return boolean
function AreAnyClientModsEnabled() return #ModManager:GetEnabledModNames() > #ModManager:GetEnabledServerModNames() end
---@return boolean?
function AreClientModsDisabled() return KnownModIndex:AreClientModsDisabled() end
---@type fun(modname: string): string
function GetModFancyName(modname) return KnownModIndex:GetModFancyName(modname) end
---@type fun(modname: string): string
function GetModVersion(modname) return (KnownModIndex:GetModInfo(modname) or {}).version or "" end

---@return string[]
function GetEnabledModNamesDetailed()
    local lines = {}
    for i, mod in ipairs(ModManager.mods) do
        local info = mod.modinfo
        lines[i] = ("%s:%s version: %s api_version: %s"):format(mod.modname, tostring(info.name), info.version,
            tostring(info.api_version))
    end
    return lines
end

---@return table[]
function GetEnabledModsModInfoDetails()
    local details = {}
    for i, modname in ipairs(ModManager:GetEnabledServerModNames()) do
        local info = KnownModIndex:GetModInfo(modname)
        details[i] = {
            name = modname,
            info_name = info.name,
            version = info.version,
            version_compatible = info.version_compatible,
            all_clients_require_mod = info.all_clients_require_mod == true,
        }
    end
    return details
end
