-- Frames between this function and the code that called a class: the constructor and the class's __call.
local CALLER_OF_CLASS = 4

--- Where the object under construction is being defined. Call it directly from a constructor.
---@return string location "file:line"
return function()
    local info = debug.getinfo(CALLER_OF_CLASS, "Sl")
    return info and info.short_src .. ":" .. info.currentline or "?"
end
