local Host = require("dstlab/host")

local warned = {}

local function user_position()
    for level = 3, math.huge do
        local frame = debug.getinfo(level, "Sl")
        if frame == nil then return "" end
        local file = frame.source:gsub("^@", "")
        if frame.currentline > 0 and not (file:find("^scripts/") or file:find("^dstlab/")) then
            return ("%s:%d: "):format(file, frame.currentline)
        end
    end
end

--- Says, once for each form, that the game lacks it.
---@param form string
---@param game_form string What to write in its place.
return function(form, game_form)
    if warned[form] then return end
    warned[form] = true
    Host.warn(("%s%s is only in the documentation: the real game lacks it. Use %s."):format(user_position(), form,
        game_form))
end
