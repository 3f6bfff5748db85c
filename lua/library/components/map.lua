-- The methods that Lua adds to the engine's Map.
local kit = require("util/componentkit")

kit.include(Map, "components/map/terrain", "components/map/regions", "components/map/placement")

require("gameonly/members").complete("Map", Map)
