-- What `assert:snapshot()` covers: formatters, parameters and the spies made since.
local ipairs, insert, remove = ipairs, table.insert, table.remove

local Settings = {}

local current = { formatters = {}, spies = {}, parameters = { TableFormatLevel = { 3 } } }

local function find(look)
    local layer = current
    while layer do
        local found = look(layer)
        if found ~= nil then return found end
        layer = layer.previous
    end
end

---@return string? text from the newest formatter that knows the value
function Settings.format(value)
    return find(function(layer)
        for _, formatter in ipairs(layer.formatters) do
            local text = formatter(value)
            if text ~= nil then return text end
        end
    end)
end

---@param formatter fun(value: any): string?
function Settings.add_formatter(formatter)
    insert(current.formatters, 1, formatter)
end

---@param formatter function
function Settings.remove_formatter(formatter)
    find(function(layer)
        for index, known in ipairs(layer.formatters) do
            if known == formatter then return remove(layer.formatters, index) end
        end
    end)
end

---@param name string
function Settings.parameter(name)
    local held = find(function(layer) return layer.parameters[name] end)
    return held and held[1]
end

---@param name string
function Settings.set_parameter(name, value)
    current.parameters[name] = { value }
end

function Settings.add_spy(spy)
    if current.previous then insert(current.spies, 1, spy) end
end

---@return { revert: fun(self) } snapshot whose `revert` undoes all that was set and spied on since
function Settings.snapshot()
    local layer = { formatters = {}, spies = {}, parameters = {}, previous = current }
    current = layer
    function layer.revert()
        if not find(function(open) return open == layer or nil end) then return end
        while current ~= layer.previous do
            for _, spy in ipairs(current.spies) do
                spy:revert()
            end
            current = current.previous
        end
    end
    return layer
end

return Settings
