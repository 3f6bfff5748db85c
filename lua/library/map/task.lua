local function as_list(value)
    return type(value) == "table" and value or { value }
end

---A group of rooms that world generation places together.
---@class WorldgenTask
Task = Class(function(self, id, data)
    shallowcopy(data, self)
    self.id, self.locks, self.keys_given = id, as_list(data.locks), as_list(data.keys_given)
end)

function Task:__tostring()
    return "the world generation task " .. self.id
end
