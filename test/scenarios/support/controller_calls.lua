-- Notes which methods of the player controller run. Require it before spawning a player.
local PlayerController = require("components/playercontroller")
local called = {}

local function watch(owner)
    for name, method in pairs(owner) do
        if type(method) == "function" and name:find("^%u") then
            owner[name] = function(...)
                called[name] = true
                return method(...)
            end
        end
    end
end

-- The constructor gives each controller a method of its own too.
local construct = PlayerController._ctor
watch(PlayerController)
function PlayerController:_ctor(...)
    construct(self, ...)
    watch(self)
end

--- Fails unless each of the named methods has run. test/player-controller.test.ts adds these lists up.
return function(names)
    for name in names:gmatch("%S+") do
        if not called[name] then Lab.out("never ran: " .. name) end
    end
end
