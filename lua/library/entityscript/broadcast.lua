---Calls a method on each component that has it. A component may add or remove others meanwhile.
---@param components table<string, table>
---@param method string
return function(components, method, ...)
    local names, count = nil, 0
    for name, component in pairs(components) do
        if type(component) == "table" and component[method] then
            names, count = names or {}, count + 1
            names[count] = name
        end
    end
    for i = 1, count do
        local component = components[names[i]]
        if component then component[method](component, ...) end
    end
end
