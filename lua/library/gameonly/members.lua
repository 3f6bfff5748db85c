-- The methods that the game's classes have and the built-in ones lack.
local GameOnly = require("gameonly")

local Members = {}

---Gives a class a placeholder for each of the game's methods that it lacks, so that a mod can wrap any of them.
---@param owner string its module, or its name
---@param class any
---@return any class
function Members.complete(owner, class)
    if type(class) ~= "table" or not GameOnly.list("methods")[owner] then return class end
    for name in GameOnly.list("methods")[owner]:gmatch("[%w_]+") do
        if class[name] == nil then class[name] = GameOnly.placeholder("method", owner .. ":" .. name) end
    end
    return class
end

return Members
