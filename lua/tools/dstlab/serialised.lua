local Serialised = {}

--- Reads back what DataDumper wrote, with no access to the globals.
---@param text string
---@return any
function Serialised.read(text)
    local chunk = assert(loadstring(text, "=(saved data)"))
    return setfenv(chunk, { loadstring = loadstring })()
end

return Serialised
