local rooms = require("map/rooms")

terrain = {
    filter = require("map/terrain/filter"),
    rooms = setmetatable({}, { __index = function(_, name) return rooms.GetRoomByName(name) end }),
}
