--- A colour that was given either as a table or as its four parts.
---@return number[]
return function(r, g, b, a)
    if type(r) == "table" then return r end
    return { r, g, b, a }
end
