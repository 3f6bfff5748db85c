-- What the world's creatures were doing when a test failed.
local MOST_SHOWN = 6

local Creatures = {}

---@return string[] lines one for each entity that is awake and has a stategraph or a brain, those with brains first
function Creatures.describe()
    local found, lines = {}, {}
    for _, inst in pairs(Ents) do
        local is_creature = inst.prefab and inst.Transform and (inst.sg or inst.brain)
        if is_creature and not inst:IsAsleep() then found[#found + 1] = inst end
    end
    table.sort(found, function(a, b)
        if (a.brain == nil) ~= (b.brain == nil) then return a.brain ~= nil end
        return a.GUID < b.GUID
    end)
    for index = 1, math.min(#found, MOST_SHOWN) do
        local inst = found[index]
        local x, _, z = inst.Transform:GetWorldPosition()
        local state, path = inst.sg and inst.sg.currentstate, require("dstlab/lab").brain(inst)
        lines[index] = ("%s at (%.1f, %.1f)"):format(inst.prefab, x, z)
            .. (state and ", state " .. tostring(state.name) or "")
            .. (path and ", brain " .. path or "")
    end
    lines[#lines + 1] = #found > MOST_SHOWN and ("and %d more"):format(#found - MOST_SHOWN) or nil
    return lines
end

return Creatures
