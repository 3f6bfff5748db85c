-- The methods that Lua adds to the engine's Map.
local Kit = require("util/componentkit")

Kit.include(Map, "components/map/terrain", "components/map/regions", "components/map/placement")

require("gameonly/members").complete("Map", Map)
