-- The methods and components that the game's objects have and the built-in ones lack. Only mods need these.
local gameonly = require("gameonly")
local host = require("dstlab/host")

local members = {}

---@param owner string
---@return boolean
function members.can_complete(owner)
    return TheSim:GetModDirectoryNames()[1] ~= nil and gameonly.list("methods")[owner] ~= nil
end

---Gives a class a placeholder for each of the game's methods that it lacks, so that a mod can wrap any of them.
---@param owner string its module, or its name
---@param class any
---@return any class
function members.complete(owner, class)
    if type(class) ~= "table" or not members.can_complete(owner) then return class end
    for name in gameonly.list("methods")[owner]:gmatch("[%w_]+") do
        if class[name] == nil then class[name] = gameonly.placeholder("method", owner .. ":" .. name) end
    end
    return class
end

---Ends the run when a mod reads a component that this entity has in the game and lacks here.
---@param inst EntityScript
---@param kind "world"|"network"|"player"
function members.guard_components(inst, kind)
    if not TheSim:GetModDirectoryNames()[1] then return end
    local missing = {}
    for name in gameonly.list("components")[kind]:gmatch("[%w_]+") do
        missing[name] = kind ~= "player" or gameonly.lacks("components/" .. name) or nil
    end
    setmetatable(inst.components, {
        __index = function(_, name)
            if missing[name] and gameonly.is_mod_code(2) then host.unsupported("component", name) end
        end,
    })
end

return members
