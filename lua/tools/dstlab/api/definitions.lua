-- Registers what TypeScript defines. The functions that come from there take and return plain Lua values.
local Definitions = {}

local STATUSES = { SUCCESS = true, FAILED = true, RUNNING = true }

local function action_named(id)
    return rawget(ACTIONS, id) or error("there is no action '" .. tostring(id) .. "'", 0)
end

--- AddStategraphActionHandler reaches only the stategraphs that are yet to load.
local function add_handler(env, stategraph, handler)
    env.AddStategraphActionHandler(stategraph, handler)
    for _, module in pairs(package.loaded) do
        if type(module) == "table" and getmetatable(module) == StateGraph and module.name == stategraph then
            module.actionhandlers[handler.action] = handler
        end
    end
end

---@param env table the mod's environment
---@param id string
---@param parts { label: string, properties: table, states: table<string, string>, fn: function, validfn?: function }
function Definitions.action(env, id, parts)
    local action = Action(parts.properties)
    action.id, action.str, action.fn, action.validfn = id, parts.label, parts.fn, parts.validfn
    env.AddAction(action)
    for stategraph, state in pairs(parts.states) do
        add_handler(env, stategraph, ActionHandler(action, state))
    end
end

---@param env table
---@param kind string
---@param component string
---@param parts { collect: function, actions_at?: integer } where the list of actions is among the arguments
function Definitions.collector(env, kind, component, parts)
    env.AddComponentAction(kind, component, not parts.actions_at and parts.collect or function(...)
        local actions = select(parts.actions_at, ...)
        for _, id in ipairs(parts.collect(...)) do
            table.insert(actions, action_named(id))
        end
    end)
end

--- Fields live in the TypeScript object, and methods in the class, where mods can patch them.
---@param name string
---@param parts { methods: table<string, function>, construct: function, read: function, write: function }
function Definitions.component(name, parts)
    local class = Class(function(self, inst)
        rawset(self, "inst", inst)
        parts.construct(self, inst)
    end)
    for key, method in pairs(parts.methods) do
        class[key] = method
    end
    function class.__index(self, key)
        local value = parts.read(self, key)
        if value == nil then return class[key] end
        return value
    end
    function class.__newindex(self, key, value)
        if not parts.write(self, key, value) then rawset(self, key, value) end
    end
    package.loaded["components/" .. name] = class
end

---@param name string
---@param parts { construct: function, visit: function, stop: function }
function Definitions.node(name, parts)
    local class = Class(BehaviourNode, function(self, ...)
        BehaviourNode._ctor(self, name, parts.construct(self, ...))
    end)
    function class:Visit()
        local status = parts.visit(self, self.status ~= RUNNING)
        if not STATUSES[status] then
            error(("the node %s must return SUCCESS, FAILED or RUNNING, not %s"):format(name, tostring(status)), 0)
        end
        self.status = status
    end
    class.OnStop = parts.stop
    rawset(_G, name, class)
    package.loaded["behaviours/" .. name:lower()] = class
end

return Definitions
