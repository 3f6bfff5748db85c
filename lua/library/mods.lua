local SearchPaths = require("mods/searchpaths")
require("mods/environment")

MOD_API_VERSION = 10
MOD_AVATAR_LOCATIONS = { Default = "images/avatars/" }
MOD_CRAFTING_AVATAR_LOCATIONS = { Default = "images/crafting_menu_avatars/" }

---Loads the enabled mods and runs their hooks. It catches nothing: a mod's error reaches the host with its stack.
---@class ModWrangler
---@field mods table[] each mod's environment, in loading order
local ModWrangler = Class(function(self)
    self.modnames, self.mods, self.enabledmods, self.failedmods = {}, {}, {}, {}
    self.records, self.loadedprefabs = {}, {}
end)

local function loads_earlier(a, b)
    local first, second = tonumber(a.modinfo.priority) or 0, tonumber(b.modinfo.priority) or 0
    if first ~= second then return first > second end
    if a.modinfo.name ~= b.modinfo.name then return tostring(a.modinfo.name) < tostring(b.modinfo.name) end
    return a.modname < b.modname
end

---@param worldgen? boolean stop after modworldgenmain.lua
function ModWrangler:LoadMods(worldgen)
    self.worldgen = worldgen or false
    KnownModIndex:ApplyConfigOptionOverrides(KnownModIndex:LoadModOverides())
    for _, modname in ipairs(KnownModIndex:GetModsToLoad()) do
        local env = CreateEnvironment(modname, self.worldgen)
        env.modinfo = KnownModIndex:GetModInfo(modname)
        table.insert(self.modnames, modname)
        table.insert(self.mods, env)
    end
    table.sort(self.mods, loads_earlier)
    for _, env in ipairs(self.mods) do
        table.insert(self.enabledmods, env.modname)
        SearchPaths.add(env.modname)
        self.currentlyloadingmod = env.modname
        self:InitializeModMain(env.modname, env, "modworldgenmain.lua")
        if not self.worldgen then self:InitializeModMain(env.modname, env, "modmain.lua") end
        self.currentlyloadingmod = nil
    end
end

---Runs one of a mod's main files, if it has it.
---@return true
function ModWrangler:InitializeModMain(modname, env, mainfile)
    local chunk = kleiloadlua(MODS_ROOT .. modname .. "/" .. mainfile)
    if type(chunk) == "string" then error(chunk, 0) end
    if chunk then setfenv(chunk, env)() end
    return true
end

---Loads each mod's PrefabFiles, and checks its Assets.
function ModWrangler:RegisterPrefabs()
    SearchPaths.load_replaced_prefab_files(self.enabledmods)
    for _, mod in ipairs(self.mods) do
        mod.LoadPrefabFile, mod.RegisterPrefabs, mod.Prefabs = LoadPrefabFile, RegisterPrefabs, {}
        local root = MODS_ROOT .. mod.modname .. "/"
        for _, file in ipairs(mod.PrefabFiles or {}) do
            for _, prefab in ipairs(LoadPrefabFile("prefabs/" .. file, nil, root)) do
                mod.Prefabs[prefab.name] = prefab
            end
        end
        local bundle = Prefab("MOD_" .. mod.modname, nil, mod.Assets, sortedKeys(mod.Prefabs), true)
        bundle.search_asset_first_path = root
        RegisterSinglePrefab(bundle)
        table.insert(self.loadedprefabs, bundle.name)
    end
end

local function entries(mod, field, kind, id)
    local registered = mod[field][kind]
    if registered and id ~= nil then return registered[id] end
    return registered
end

---@param kind string such as "PrefabPostInit"
---@param id? string
---@return function[]
function ModWrangler:GetPostInitFns(kind, id)
    local fns, mods = {}, self.mods
    for i = 1, #mods do
        local registered = entries(mods[i], "postinitfns", kind, id)
        if registered then ConcatArrays(fns, registered) end
    end
    return fns
end

---@param kind string such as "StategraphState"
---@param id? string
---@return table[] lists one for each mod that added some
function ModWrangler:GetPostInitData(kind, id)
    local lists = {}
    for _, mod in ipairs(self.mods) do
        lists[#lists + 1] = entries(mod, "postinitdata", kind, id)
    end
    return lists
end

local function run_hooks(self, kind)
    for _, hook in ipairs(self:GetPostInitFns(kind)) do
        hook()
    end
end

function ModWrangler:SetPostEnv()
    for _, mod in ipairs(self.mods) do
        mod.TheFrontEnd, mod.TheSim, mod.Point, mod.TheGlobalInstance = TheFrontEnd, TheSim, Point, TheGlobalInstance
    end
    run_hooks(self, "GamePostInit")
end

function ModWrangler:SimPostInit()
    run_hooks(self, "SimPostInit")
end

---@param modname string
---@return table? environment
function ModWrangler:GetMod(modname)
    for _, mod in ipairs(self.mods) do
        if mod.modname == modname then return mod end
    end
end

---@return string[]
function ModWrangler:GetEnabledModNames()
    return self.enabledmods
end

---@return string[]
function ModWrangler:GetEnabledServerModNames()
    return ArrayIntersection(TheSim:GetModDirectoryNames(), KnownModIndex:GetServerModNames(), self.modnames)
end

---@return string[]
function ModWrangler:GetServerModsNames()
    self.servermods = self.servermods or TheNet:GetIsClient() and TheNet:GetServerModNames()
        or self:GetEnabledServerModNames()
    return self.servermods
end

---@return string[]
function ModWrangler:GetEnabledServerModTags()
    return KnownModIndex:GetEnabledModTags()
end

---@return table<string, { active: boolean }>
function ModWrangler:GetModRecords()
    return self.records
end

---@param records table which mods a save has met
function ModWrangler:SetModRecords(records)
    self.records = records
    for _, modname in ipairs(ArrayUnion(table.getkeys(records), self.enabledmods)) do
        records[modname] = records[modname] or {}
        records[modname].active = table.contains(self.enabledmods, modname)
    end
end

---@return table<string, table>
function ModWrangler:GetVoteCommands()
    local commands = {}
    for _, mod in ipairs(self.mods) do
        shallowcopy(rawget(mod, "vote_commands"), commands)
    end
    return commands
end

---@return boolean
function ModWrangler:IsModCharacterClothingSymbolExcluded(character, symbol)
    for _, mod in ipairs(self.mods) do
        if table.contains((rawget(mod, "clothing_exclude") or {})[character], symbol) then return true end
    end
    return false
end

ModManager = require("gameonly/members").complete("ModWrangler", ModWrangler)()

require("mods/queries")
