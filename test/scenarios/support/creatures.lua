-- Bare entities that print the events they hear, for the scenarios of living things.
local creatures = {}

local function sorted_keys(map)
    local keys = {}
    for key in pairs(map) do keys[#keys + 1] = key end
    table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
    return keys
end
creatures.keys = sorted_keys

local function show(value, depth)
    if type(value) == "number" then return ("%.5g"):format(math.abs(value) < 1e-6 and 0 or value) end
    if type(value) == "function" or type(value) == "userdata" then return type(value) end
    if type(value) ~= "table" then return tostring(value) end
    if value.is_a and value:is_a(EntityScript) then return "<" .. (value.label or value.prefab or "entity") .. ">" end
    if (depth or 0) > 2 then return "{...}" end
    local parts = {}
    for key, item in pairs(value) do parts[#parts + 1] = show(key, 3) .. "=" .. show(item, (depth or 0) + 1) end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
creatures.show = show

function creatures.say(...)
    local parts = {}
    for i = 1, select("#", ...) do parts[i] = show((select(i, ...))) end
    Lab.out(table.concat(parts, " "))
end

---A callback that prints its name and arguments, then returns `...`.
function creatures.spy(name, ...)
    local results = { ... }
    return function(...)
        creatures.say("  " .. name, ...)
        return unpack(results)
    end
end

---Makes every random draw land at the same place in its range.
function creatures.fix_dice(value)
    rawset(math, "random", function(low, high)
        if not low then return value end
        if not high then low, high = 1, low end
        return math.min(high, low + math.floor(value * (high - low + 1)))
    end)
end

local site = 0

---Starts a section, on ground of its own.
function creatures.section(title)
    site = site + 1
    Lab.out("# " .. title)
end

function creatures.put(inst, x, z) inst.Transform:SetPosition(site * 40 - 400 + x, 0, z or 0) end

---@return EntityScript inst, ... its components in the order given
function creatures.quiet(label, ...)
    local inst, components = CreateEntity(), {}
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.label = label
    creatures.put(inst, 0)
    for i, name in ipairs({ ... }) do components[i] = inst:AddComponent(name) end
    return inst, unpack(components)
end

local UNREMARKABLE = {
    entitywake = true, entitysleep = true, animover = true, animqueueover = true, pre_health_setval = true,
    locomote = true, on_landed = true,
}

function creatures.listen(inst, ...)
    local push = inst.PushEvent
    function inst:PushEvent(event, data)
        local muted = UNREMARKABLE[event] or event:find("dirty$") or (self.muted and self.muted[event])
        if not muted then creatures.say("  " .. self.label, event, data) end
        return push(self, event, data)
    end
    return inst, ...
end

function creatures.loud(label, ...) return creatures.listen(creatures.quiet(label, ...)) end

function creatures.tags(inst, list)
    local present = {}
    for tag in list:gmatch("%S+") do
        if inst:HasTag(tag) then present[#present + 1] = tag end
    end
    return "[" .. table.concat(present, " ") .. "]"
end

local IDLE = StateGraph("idler", { State({ name = "idle" }) }, {}, "idle")
package.loaded["stategraphs/SGidler"] = IDLE

function creatures.idle(inst) inst:SetStateGraph("SGidler") end

return creatures
