local registry = require("map/registry")("layout")

---Set pieces by name. Mods add theirs; reading one of the game's ends the run.
return { Layouts = setmetatable({}, { __index = function(_, name) return registry:get(name) end }) }
