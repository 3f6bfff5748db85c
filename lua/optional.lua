return function(module)
    return kleifileexists("scripts/" .. module .. ".lua") and require(module)
end
