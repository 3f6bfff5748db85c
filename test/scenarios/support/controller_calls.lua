-- Notes which methods of the player controller run. Require it before spawning a player.
local PlayerController = require("components/playercontroller")
local called = {}

for name, method in pairs(PlayerController) do
    if type(method) == "function" and name:find("^%u") then
        PlayerController[name] = function(...)
            called[name] = true
            return method(...)
        end
    end
end

--- Fails unless each of the named methods has run. test/player-controller.test.ts adds these lists up.
return function(names)
    for name in names:gmatch("%S+") do
        if not called[name] then Lab.out("never ran: " .. name) end
    end
end
