-- The game's globals that are not set yet: each is loaded on first use, or is unsupported.
local GameOnly = require("gameonly")
local Host = require("dstlab/host")
local rawget = rawget

local Globals = {}

local origins = {}

local function origin_of(name)
    if origins[name] == nil then
        origins[name] = false
        for _, group in ipairs(GameOnly.list("globals")) do
            if GameOnly.holds(group.names, name) then origins[name] = group end
        end
    end
    return origins[name]
end

local function existing_origin(name)
    local origin = GameOnly.stage ~= "library" and type(name) == "string" and origin_of(name)
    return origin and not (origin.late and GameOnly.stage == "mods") and origin or nil
end

---Whether the game has declared this global by now.
---@param name string
---@return boolean
function Globals.declares(name)
    return existing_origin(name) ~= nil
end

---Supplies a global that is not set yet, by loading the module that defines it in the game.
---@param name string
---@return any value nil if the game has no such global by now
function Globals.supply(name)
    local origin = existing_origin(name)
    if not origin or origin.kind == "nil" then return nil end
    local module = origin.module
    if module and GameOnly.is_built_in(module) then
        -- A module that is still loading has a placeholder here, and may be asking for the name it is about to set.
        if type(package.loaded[module]) == "userdata" then return nil end
        require(module)
    end
    if rawget(_G, name) == nil then
        if origin.kind ~= "function" then Host.unsupported("global", name) end
        rawset(_G, name, GameOnly.placeholder("global", name))
    end
    return rawget(_G, name)
end

return Globals
