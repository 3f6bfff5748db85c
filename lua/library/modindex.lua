local Kit = require("util/componentkit")
local read_modinfo = require("modindex/modinfo")

---What is known of each installed mod, and which are enabled.
---@class ModIndex
local ModIndex = Class(function(self)
    self.startingup = false
    self.savedata = { known_mods = {}, known_api_version = 0 }
    self.modsettings = { forceenable = {}, disablemods = true, localmodwarning = true }
    self.cached_data, self.forceddirs = {}, {}
    self.mod_dependencies = { server_dependency_list = {}, dependency_list = {} }
end)

Kit.include(ModIndex, "modindex/configuration", "modindex/dependencies")

local function record(self, modname)
    local known = self.savedata.known_mods
    known[modname] = known[modname] or {}
    return known[modname]
end

local function flag(self, modname, name)
    local known = self.savedata.known_mods[modname]
    return known and known[name]
end

---Reads every mod's modinfo.lua and the server's modoverrides.lua.
---@param callback function
function ModIndex:Load(callback)
    self:UpdateModInfo()
    self:ApplyEnabledOverrides(self:LoadModOverides())
    callback()
end

---There is no index file here: the command line says which mods are on.
---@param callback? function
function ModIndex:Save(callback)
    if callback then callback(true) end
end

function ModIndex:UpdateModInfo()
    for _, modname in ipairs(TheSim:GetModDirectoryNames()) do
        self:UpdateSingleModInfo(modname)
    end
end

---@param modname string
function ModIndex:UpdateSingleModInfo(modname)
    record(self, modname).modinfo = self:LoadModInfo(modname)
end

---@type fun(self: ModIndex, modname: string): table
function ModIndex:LoadModInfo(modname)
    return self:InitializeModInfo(modname)
end

---@type fun(self: ModIndex, modname: string): table
function ModIndex:InitializeModInfo(modname)
    return read_modinfo(modname)
end

---@return table<string, { enabled: boolean?, configuration_options: table? }>
function ModIndex:LoadModOverides()
    local overrides = {}
    TheSim:GetPersistentString("../modoverrides.lua", function(found, text)
        if not found then return end
        local ok, result = RunInSandbox(text)
        overrides = ok and result or error("modoverrides.lua: " .. tostring(result), 0)
    end)
    return overrides
end

---@param overrides table
function ModIndex:ApplyEnabledOverrides(overrides)
    for _, modname in ipairs(TheSim:GetModDirectoryNames()) do
        local override = overrides[modname]
        if override and override.enabled == false then self:Disable(modname) else self:Enable(modname) end
    end
end

---@param modname string
function ModIndex:Enable(modname)
    local known = record(self, modname)
    known.enabled, known.temp_disabled, known.disabled_bad = true, false, false
end

---@alias ModQuestion fun(self: ModIndex, modname: string): boolean?

function ModIndex:Disable(modname) record(self, modname).enabled = false end
function ModIndex:TempEnable(modname) record(self, modname).temp_enabled = true end
function ModIndex:TempDisable(modname) record(self, modname).temp_disabled = true end

function ModIndex:DisableBecauseBad(modname)
    self:Disable(modname)
    record(self, modname).disabled_bad = true
end

---@type ModQuestion
function ModIndex:IsModEnabled(modname) return flag(self, modname, "enabled") end
---@type ModQuestion
function ModIndex:IsModTempEnabled(modname) return flag(self, modname, "temp_enabled") end
---@type ModQuestion
function ModIndex:IsModTempDisabled(modname) return flag(self, modname, "temp_disabled") end
---@type ModQuestion
function ModIndex:IsModKnownBad(modname) return flag(self, modname, "disabled_bad") end
---@type ModQuestion
function ModIndex:IsModForceEnabled(modname) return self.modsettings.forceenable[modname] or false end
---@type ModQuestion
function ModIndex:DoesModExistAnyVersion(modname) return self:GetModInfo(modname) ~= nil end

---@type ModQuestion
function ModIndex:IsModEnabledAny(modname)
    return (self:IsModEnabled(modname) or self:IsModForceEnabled(modname) or self:IsModTempEnabled(modname))
        and not self:IsModTempDisabled(modname)
end

---@type ModQuestion
function ModIndex:IsModStandalone(modname)
    local info = self:GetModInfo(modname)
    return info and info.standalone == true
end

---@type ModQuestion
function ModIndex:IsModCompatibleWithMode(modname)
    local info = self:GetModInfo(modname)
    return info ~= nil and info.dst_compatible
end

---@return boolean?
function ModIndex:IsModErrorEnabled() return self.modsettings.moderror end
---@return boolean?
function ModIndex:IsModInitPrintEnabled() return self.modsettings.initdebugprint end
---@return boolean?
function ModIndex:AreClientModsDisabled() return self.savedata.client_mods_disabled end

---@type fun(self: ModIndex, modname: string): table?
function ModIndex:GetModInfo(modname)
    local known = self.savedata.known_mods[modname]
    return known and (known.modinfo or {})
end

---@type fun(self: ModIndex, modname: string): string
function ModIndex:GetModFancyName(modname)
    local info = self:GetModInfo(modname)
    return info and info.name or modname
end

---The folder of the mod whose modinfo.lua gives this name.
---@type fun(self: ModIndex, fancyname: string): string?
function ModIndex:GetModActualName(fancyname)
    for _, modname in ipairs(self:GetModNames()) do
        if self:GetModInfo(modname).name == fancyname then return modname end
    end
end

local function select_mods(self, keep, describe)
    local selected = {}
    for modname, known in orderedPairs(self.savedata.known_mods) do
        if keep(known.modinfo or {}, modname) then table.insert(selected, describe and describe(modname) or modname) end
    end
    return selected
end

local function is_for_clients(info) return info.client_only_mod end
local function is_for_servers(info) return not info.client_only_mod end
local function as_entry(modname) return { modname = modname } end

---@return string[]
function ModIndex:GetModNames() return sortedKeys(self.savedata.known_mods) end
---@return string[]
function ModIndex:GetServerModNames() return select_mods(self, is_for_servers) end
---@return string[]
function ModIndex:GetClientModNames() return select_mods(self, is_for_clients) end
---@return { modname: string }[]
function ModIndex:GetServerModNamesTable() return select_mods(self, is_for_servers, as_entry) end
---@return { modname: string }[]
function ModIndex:GetClientModNamesTable() return select_mods(self, is_for_clients, as_entry) end

---@return string[]
function ModIndex:GetModsToLoad()
    local enabled = select_mods(self, function(_, modname) return self:IsModEnabledAny(modname) end)
    for _, modname in ipairs(enabled) do
        if self:IsModStandalone(modname) then return { modname } end
    end
    return enabled
end

---@return string[]
function ModIndex:GetEnabledModTags()
    local tags = {}
    for _, modname in ipairs(self:GetModsToLoad()) do
        ConcatArrays(tags, self:GetModInfo(modname).server_filter_tags)
    end
    return tags
end

KnownModIndex = require("gameonly/members").complete("ModIndex", ModIndex)()

---@type fun(modname: string?): boolean
function IsWorkshopMod(modname)
    return modname ~= nil and modname:starts("workshop-")
end

---@type fun(modname: string): string
function GetWorkshopIdNumber(modname)
    return modname:sub(#"workshop-" + 1)
end

---The folder of a mod given by its folder, its workshop number or its name.
---@type fun(name: string): string?
function ResolveModname(name)
    for _, folder in ipairs({ name, "workshop-" .. name }) do
        if KnownModIndex:DoesModExistAnyVersion(folder) then return folder end
    end
    return KnownModIndex:GetModActualName(name)
end
