-- What the TypeScript API does in a world that takes more than one call.
local Players = require("dstlab/players")

local Driver = {}

Driver.place = Players.place

local function has_tags(inst, tags, wanted)
    for _, tag in ipairs(tags) do
        if inst:HasTag(tag) ~= wanted then return false end
    end
    return true
end

---@param query { prefab?: string, tags: string[], without: string[], x?: number, z?: number, radius?: number }
---@return EntityScript[] found the nearest first if there is a point, and then the oldest
function Driver.find(query)
    local found, distances = {}, {}
    for _, inst in pairs(Ents) do
        local is_kind = inst:IsValid() and (query.prefab == nil or inst.prefab == query.prefab)
        if is_kind and has_tags(inst, query.tags, true) and has_tags(inst, query.without, false) then
            local distance = not query.x and 0 or inst.Transform and inst:GetDistanceSqToPoint(query.x, 0, query.z)
            if distance and distance <= (query.radius or math.huge) ^ 2 then
                found[#found + 1], distances[inst] = inst, distance
            end
        end
    end
    table.sort(found, function(a, b)
        if distances[a] ~= distances[b] then return distances[a] < distances[b] end
        return a.GUID < b.GUID
    end)
    return found
end

---@return BufferedAction? act nil if there is no such action
function Driver.create_action(id, doer, target, item, x, z)
    local action = rawget(ACTIONS, id)
    return action and BufferedAction(doer, target, action, item, x and Vector3(x, 0, z))
end

--- A doer that can move goes to the place first.
---@param act BufferedAction
---@param run boolean
function Driver.push(act, run)
    local locomotor = act.doer.components.locomotor
    if locomotor then
        locomotor:PushAction(act, run)
    else
        act.doer:PushBufferedAction(act)
    end
end

return Driver
