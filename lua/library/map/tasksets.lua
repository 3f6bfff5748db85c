local tasksets = require("map/registry")("taskset")

---@type fun(modname: string?, id: string, data: table)
function AddModTaskSet(modname, id, data) tasksets:add(modname, id, data) end
---@type fun(id: string, data: table)
function AddTaskSet(id, data) tasksets:add(nil, id, data) end

return {
    GetGenTasks = function(id) return tasksets:get(id) end,
    GetGenTaskLists = function(location) return tasksets:choices(location) end,
    ClearModData = function(modname) tasksets:clear(modname) end,
}
