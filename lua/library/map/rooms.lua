local rooms = require("map/registry")("room")

---@type fun(modname: string?, name: string, data: table)
function AddModRoom(modname, name, data) rooms:add(modname, name, data) end
---@type fun(name: string, data: table)
function AddRoom(name, data) rooms:add(nil, name, data) end

return {
    GetRoomByName = function(name) return rooms:get(name) end,
    ClearModData = function(modname) rooms:clear(modname) end,
}
