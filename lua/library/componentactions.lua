-- Which actions an entity offers: the registry of collectors, which live in componentactions/, by subject.
require("entityscript")

local SUBJECTS = {
    "boats", "combat", "containers", "cooking", "crafts", "devices", "eating", "farming", "festivals", "fire",
    "fishing", "ghosts", "gorge", "items", "magic", "pastimes", "pets", "research", "rowing", "storing", "throwing",
    "work",
}

-- Mods reach these three through the upvalues of CollectActions, by these names.
local COMPONENT_ACTIONS = { SCENE = {}, USEITEM = {}, POINT = {}, EQUIPPED = {}, INVENTORY = {}, ISVALID = {} }
local ACTION_COMPONENT_NAMES, ACTION_COMPONENT_IDS = {}, {}
-- The same three for each mod, by its name.
local MOD_COMPONENT_ACTIONS, MOD_ACTION_COMPONENT_NAMES, MOD_ACTION_COMPONENT_IDS = {}, {}, {}

local function sorted_keys(map)
    local keys = {}
    for key in pairs(map) do keys[#keys + 1] = key end
    table.sort(keys)
    return keys
end

local function number(component, names, ids)
    names[#names + 1] = component
    ids[component] = #names
end

for _, subject in ipairs(SUBJECTS) do
    for kind, collectors in pairs(require("componentactions/" .. subject)) do
        for component, collector in pairs(collectors) do COMPONENT_ACTIONS[kind][component] = collector end
    end
end
for _, kind in ipairs(sorted_keys(COMPONENT_ACTIONS)) do
    for _, component in ipairs(sorted_keys(COMPONENT_ACTIONS[kind])) do
        if not ACTION_COMPONENT_IDS[component] then number(component, ACTION_COMPONENT_NAMES, ACTION_COMPONENT_IDS) end
    end
end
-- The game has no such modules, so a mod's own files of these names must not find ours already loaded.
for name in pairs(package.loaded) do
    if name:find("^componentactions/") or name:find("^actions/") then package.loaded[name] = nil end
end

--- Registers a mod's collector. A mod has one for each kind and component: a second replaces the first.
---@param actiontype "SCENE"|"USEITEM"|"POINT"|"EQUIPPED"|"INVENTORY"|"ISVALID"
---@param component string
---@param fn function
---@param modname string
function AddComponentAction(actiontype, component, fn, modname)
    if MOD_COMPONENT_ACTIONS[modname] == nil then
        MOD_COMPONENT_ACTIONS[modname], MOD_ACTION_COMPONENT_NAMES[modname] = {}, {}
        MOD_ACTION_COMPONENT_IDS[modname] = {}
    end
    local by_kind = MOD_COMPONENT_ACTIONS[modname]
    by_kind[actiontype] = by_kind[actiontype] or {}
    by_kind[actiontype][component] = fn
    number(component, MOD_ACTION_COMPONENT_NAMES[modname], MOD_ACTION_COMPONENT_IDS[modname])
end

local function position_of(id, ids)
    for position, present in ipairs(ids) do
        if present == id then return position end
    end
end

local function replicate(inst, modname)
    local replica = inst.actionreplica
    if replica == nil then return end
    if modname == nil then
        replica.actioncomponents:set(inst.actioncomponents)
    else
        replica.modactioncomponents[modname]:set(inst.modactioncomponents[modname])
    end
end

---@param name string
function EntityScript:RegisterComponentActions(name)
    if ACTION_COMPONENT_IDS[name] then
        table.insert(self.actioncomponents, ACTION_COMPONENT_IDS[name])
        replicate(self)
    end
    for modname, ids in pairs(MOD_ACTION_COMPONENT_IDS) do
        if ids[name] then
            local by_mod = self.modactioncomponents or {}
            self.modactioncomponents, by_mod[modname] = by_mod, by_mod[modname] or {}
            table.insert(by_mod[modname], ids[name])
            replicate(self, modname)
        end
    end
end

local function withdraw(inst, id, ids, modname)
    local position = id and position_of(id, ids)
    if position == nil then return end
    table.remove(ids, position)
    replicate(inst, modname)
end

---@param name string
function EntityScript:UnregisterComponentActions(name)
    withdraw(self, ACTION_COMPONENT_IDS[name], self.actioncomponents)
    if self.modactioncomponents == nil then return end
    for modname, ids in pairs(self.modactioncomponents) do
        withdraw(self, MOD_ACTION_COMPONENT_IDS[modname][name], ids, modname)
    end
end

---@param name string
---@return boolean
function EntityScript:HasActionComponent(name)
    if position_of(ACTION_COMPONENT_IDS[name], self.actioncomponents) then return true end
    for modname, ids in pairs(self.modactioncomponents or {}) do
        if position_of(MOD_ACTION_COMPONENT_IDS[modname][name], ids) then return true end
    end
    return false
end

--- Runs the collectors of the components `ids`; with `until_yes`, only until one returns a true value.
local function consult(inst, collectors, names, ids, until_yes, ...)
    if collectors == nil then return false end
    for _, id in ipairs(ids) do
        local collector = collectors[names[id]]
        if collector and collector(inst, ...) and until_yes then return true end
    end
    return false
end

local function consult_mods(inst, kind, until_yes, ...)
    if inst.modactioncomponents == nil then return false end
    for modname, ids in pairs(inst.modactioncomponents) do
        -- A client loses the actions that a mod registered on the server alone.
        local collectors, names = (MOD_COMPONENT_ACTIONS[modname] or {})[kind], MOD_ACTION_COMPONENT_NAMES[modname]
        if consult(inst, collectors, names, ids, until_yes, ...) then return true end
    end
    return false
end

--- Has each component add what it offers to the list of actions among the arguments.
---@param actiontype "SCENE"|"USEITEM"|"POINT"|"EQUIPPED"|"INVENTORY"
---@param ... any What that kind's collectors take after `inst`.
function EntityScript:CollectActions(actiontype, ...)
    local collectors = COMPONENT_ACTIONS[actiontype]
    if collectors == nil then
        print(("CollectActions: %s is not a kind of component action"):format(tostring(actiontype)))
        return
    end
    if (...) == self and require("documented/repeatedentity")(actiontype, ...) then
        return self:CollectActions(actiontype, select(2, ...))
    end
    consult(self, collectors, ACTION_COMPONENT_NAMES, self.actioncomponents, false, ...)
    consult_mods(self, actiontype, false, ...)
end

--- Whether a tool's action can be done to this entity.
---@param action Action
---@param right boolean?
---@return boolean
function EntityScript:IsActionValid(action, right)
    if action.rmb and action.rmb ~= right then return false end
    return consult(self, COMPONENT_ACTIONS.ISVALID, ACTION_COMPONENT_NAMES, self.actioncomponents, true, action, right)
        or consult_mods(self, "ISVALID", true, action, right)
end
