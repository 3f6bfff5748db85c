require("map/task")
local tasks = require("map/registry")("task")

---@type fun(modname: string?, name: string, data: table)
function AddModTask(modname, name, data) tasks:add(modname, name, Task(name, data)) end
---@type fun(name: string, data: table)
function AddTask(name, data) AddModTask(nil, name, data) end

return {
    GetTaskByName = function(name) return tasks:get(name) end,
    GetAllTaskNames = function() return sortedKeys(tasks.entries) end,
    ClearModData = function(modname) tasks:clear(modname) end,
}
