---Writes a table to the log.
---@param obj any
---@param indent? integer
---@param levels? integer how deep to go
function dumptable(obj, indent, levels, visited)
    indent, levels, visited = indent or 1, levels or 5, visited or {}
    local margin = ("\t"):rep(indent)
    if type(obj) ~= "table" or visited[obj] then
        print(margin .. tostring(obj))
        return
    end
    visited[obj] = true
    for key, value in orderedPairs(obj) do
        print(margin .. tostring(key) .. " = " .. tostring(value))
        if type(value) == "table" and levels > 0 then dumptable(value, indent + 1, levels - 1, visited) end
    end
end
dumptablequiet = dumptable

---@param message string
---@return any ...
function printwrap(message, ...)
    print(message)
    dumptable((...))
    return ...
end

---@param start? integer frames to skip
---@return string
function debugstack(start)
    return debug.traceback("", (start or 1) + 1)
end

---@param level? integer
---@return string
function debugstack_oneline(level)
    local frame = debug.getinfo(level or 3, "Sl")
    return frame and frame.source .. ":" .. frame.currentline or ""
end
