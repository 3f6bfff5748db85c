local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

-- Saves round positions, and the world has ticked once when the reload returns.
local FARTHEST_MATCH = 2

local function position_of(inst)
    if not inst.Transform then
        return 0, 0
    end
    local x, _, z = inst.Transform:GetWorldPosition()
    return x, z
end

local function describe(inst)
    local x, z = position_of(inst)
    return { prefab = inst:IsValid() and inst.prefab, userid = inst.userid, x = x, z = z }
end

local function counterpart(Lab, old, taken)
    local best, best_distance = nil, FARTHEST_MATCH
    for _, inst in ipairs(old.prefab and Lab.all(old.prefab) or {}) do
        local x, z = position_of(inst)
        local distance = math.sqrt((x - old.x) ^ 2 + (z - old.z) ^ 2)
        if not taken[inst] and inst.userid == old.userid and distance < best_distance then
            best, best_distance = inst, distance
        end
    end
    return best
end

--- Makes any use of an entity from before the reload an error that says so.
local function expire(entities)
    local expired = {
        __tostring = function() return "(an entity from before Lab.reload)" end,
        __index = function(_, key)
            if key == "IsValid" then
                return function() return false end
            end
            error("this entity is from before Lab.reload. Write `inst = Lab.reload(inst)`, or use Lab.find.", 2)
        end,
    }
    for _, inst in pairs(entities) do
        for key in pairs(inst) do
            rawset(inst, key, nil)
        end
        setmetatable(inst, expired)
    end
end

---@param Lab Lab
return function(Lab)
    --- Saves the world and loads it into a fresh Lua state. Only the scenario's locals outlive it.
    ---@param ... EntityScript entities to find again
    ---@return EntityScript? ... each one's counterpart, or nil for one that was not saved
    function Lab.reload(...)
        local count, wanted = select("#", ...), {}
        for index = 1, count do
            wanted[index] = describe(check("Lab.reload", "each argument", (select(index, ...)), "table"))
        end
        -- Emptied before the new world loads, or a large one would be in memory twice.
        Host.reload(function() expire(Ents) end)

        local found, taken = {}, {}
        local function find_again()
            for index, old in ipairs(wanted) do
                found[index] = found[index] or counterpart(Lab, old, taken)
                taken[found[index] or old] = true
            end
        end
        find_again()
        -- Clients take time to bring their players back, and other entities move meanwhile.
        Host.reconnect()
        find_again()
        return unpack(found, 1, count)
    end
end
