local warn = require("documented/warn")

--- Called when an action handler returns true in place of a state's name: it has changed state by itself.
return function()
    warn("An action handler that changes state and returns true", "a handler that returns the state's name")
end
