local starts = require("map/registry")("startlocation")

---@type fun(modname: string?, name: string, data: table)
function AddModStartLocation(modname, name, data) starts:add(modname, name, data) end
---@type fun(name: string, data: table)
function AddStartLocation(name, data) starts:add(nil, name, data) end

return {
    GetStartLocation = function(name) return starts:get(name) end,
    GetGenStartLocations = function(location) return starts:choices(location) end,
    ClearModData = function(modname) starts:clear(modname) end,
}
