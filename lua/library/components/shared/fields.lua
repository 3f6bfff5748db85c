-- Builders for the parts of a component that only store, return or mirror a field.
local fields = {}

---Defines, for each `Method = "field"`, a method that stores its argument.
---@param class table
---@param names table<string, string>
function fields.setters(class, names)
    for method, field in pairs(names) do
        class[method] = function(self, value) self[field] = value end
    end
end

---Defines, for each `Method = "field"`, a method that returns the field.
---@param class table
---@param names table<string, string>
function fields.getters(class, names)
    for method, field in pairs(names) do
        class[method] = function(self) return self[field] end
    end
end

---A property watcher that keeps `tag` on the entity while the property is truthy.
---@param tag string
---@return fun(component: table, value: any)
function fields.tag(tag)
    return function(component, value) component.inst:AddOrRemoveTag(tag, value) end
end

---A property watcher for a tag that is named after the property's value.
---@param pattern string the tag, with `%s` for the value
---@return fun(component: table, value: string?, previous: string?)
function fields.named_tag(pattern)
    return function(component, value, previous)
        if previous ~= nil then component.inst:RemoveTag(pattern:format(previous)) end
        if value ~= nil then component.inst:AddTag(pattern:format(value)) end
    end
end

---A property watcher that passes the value to a method of one of the entity's replicas, if it has that replica.
---@param replica string
---@param method string
---@return fun(component: table, value: any)
function fields.replicated(replica, method)
    return function(component, value)
        local target = component.inst.replica[replica]
        if target then target[method](target, value) end
    end
end

---An `OnRemoveFromEntity` that takes these tags away.
---@param ... string
---@return fun(component: table)
function fields.untag(...)
    local tags = { ... }
    return function(component)
        for _, tag in ipairs(tags) do component.inst:RemoveTag(tag) end
    end
end

---Calls a callback that may not have been set.
---@param callback function?
function fields.notify(callback, ...)
    if callback then return callback(...) end
end

---Cancels and forgets the task kept in `holder[field]`, if there is one.
---@param holder table
---@param field string
function fields.cancel(holder, field)
    local task = holder[field]
    holder[field] = nil
    if task then task:Cancel() end
end

return fields
