-- The methods that Lua adds to the engine's Map.
require("components/map/terrain")
require("components/map/regions")
require("components/map/placement")

require("gameonly/members").complete("Map", Map)
