local warn = require("documented/warn")

local ALIASES = { EXAMINE = "LOOKAT", USE = "USEITEM", OPEN = "RUMMAGE", INTERACT = "INTERACT_WITH" }

-- Not entries, so that action codes and `pairs(ACTIONS)` stay the game's.
setmetatable(ACTIONS, {
    __index = function(actions, id)
        if ALIASES[id] == nil then return nil end
        warn("ACTIONS." .. id, "ACTIONS." .. ALIASES[id])
        return actions[ALIASES[id]]
    end,
})

--- ACTIONS.ATTACK(target): an action with no doer yet, which Doaction supplies.
function Action.__call(action, target, invobject, pos)
    warn("Calling an action, as in ACTIONS.ATTACK(target),", "BufferedAction(doer, target, ACTIONS.ATTACK)")
    return BufferedAction(nil, target, action, invobject, pos)
end
