---@param Lab Lab
return function(Lab)
    --- Plays one step of a trial of `dstlab check`, as in the specs that --write-specs writes.
    ---@param cause string such as "hit"
    ---@param subject string a prefab, which is spawned unless one is at hand, or "world"
    ---@param other? string a prefab, "player" or "nobody"
    ---@param form? string
    function Lab.cause(cause, subject, other, form)
        require("dstlab/check/play").step(cause, subject, other, form)
    end
end
