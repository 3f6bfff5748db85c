local GameOnly = require("gameonly")
local Host = require("dstlab/host")
local Registries = require("modutil/registries")

local function after_constructor(class, fn)
    local construct = class._ctor
    class._ctor = function(self, ...)
        construct(self, ...)
        fn(self, ...)
    end
end

---Hooks on the start of the game, and on classes.
---@param env table
return function(env)
    Registries.plain(env, "postinitfns", "GamePostInit SimPostInit")

    -- Nothing can make an instance of a class that only the game has, so a hook on it can wait for ever.
    local function is_out_of_reach(module)
        local path = module:gsub("[.\\]", "/")
        local supplied = not GameOnly.lacks(path) or package.preload[module] or GameOnly.is_supplied_by_a_mod(path)
        if supplied then return false end
        Host.warn(("%s hooks %s, which only the game has; the hook runs only with --game."):format(env.modname, path))
        return true
    end

    function env.AddClassPostConstruct(module, fn)
        if is_out_of_reach(module) then return end
        local class = require(module)
        assert(type(class) == "table", ("the module '%s' returns no class to add to"):format(module))
        after_constructor(class, fn)
    end

    function env.AddGlobalClassPostConstruct(module, classname, fn)
        if is_out_of_reach(module) then return end
        local returned = require(module)
        local class = rawget(_G, classname) or returned
        assert(type(class) == "table", ("no global class '%s' is defined by the module '%s'"):format(classname, module))
        after_constructor(class, fn)
    end

    function env.AddBrainPostInit(name, fn)
        if is_out_of_reach("brains/" .. name) then return end
        local brain = require("brains/" .. name)
        brain.modpostinitfns = brain.modpostinitfns or {}
        table.insert(brain.modpostinitfns, fn)
    end
end
