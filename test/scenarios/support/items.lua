-- Prints what item components do: each call with its results, and the events, callbacks and tags on the way.
local T = {}

local labels, watched, tag_names = {}, {}, {}

local function sorted_keys(t)
    local keys = {}
    for key in pairs(t) do table.insert(keys, key) end
    table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
    return keys
end
T.sorted_keys = sorted_keys

local function show_entity(inst)
    local stackable = inst.components.stackable
    local count = stackable and stackable.stacksize ~= 1 and "*" .. stackable.stacksize or ""
    return (labels[inst] or inst.prefab or "entity") .. count .. (inst:IsValid() and "" or "!")
end

function T.show(value)
    if type(value) == "number" then return ("%.6g"):format(value + 0) end
    if type(value) == "function" then return "fn" end
    if type(value) ~= "table" then return tostring(value) end
    if value.GUID then return show_entity(value) end
    if value.IsVector3 then return ("(%.2f %.2f %.2f)"):format(value.x, value.y, value.z) end
    if value.id and ACTIONS[value.id] == value then return value.id end
    if value.rpc_id then return "recipe " .. value.name end
    if value._modifiers then return "modifiers " .. tostring(value:Get()) end
    if value.Cancel and value.period then return "task" end
    if value.inst then return "part of " .. show_entity(value.inst) end
    local parts = {}
    for key, item in pairs(value) do table.insert(parts, T.show(key) .. "=" .. T.show(item)) end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end

function T.list(...)
    local parts, count = {}, select("#", ...)
    while count > 0 and select(count, ...) == nil do count = count - 1 end
    for i = 1, count do parts[i] = T.show((select(i, ...))) end
    return table.concat(parts, ", ")
end

function T.say(title, ...) Lab.out(title .. ": " .. T.list(...)) end

-- These follow physics and the network, which are not the subject here.
T.ignored = {
    on_landed = true, on_no_longer_landed = true, entitywake = true, entitysleep = true,
    animover = true, animqueueover = true,
}

local push = EntityScript.PushEvent
function EntityScript.PushEvent(inst, event, data)
    if watched[inst] and not T.ignored[event] and not event:find("dirty") then
        Lab.out("  " .. show_entity(inst) .. " " .. event .. (data ~= nil and " " .. T.show(data) or ""))
    end
    return push(inst, event, data)
end

-- The engine cannot list an entity's tags, so remember every tag that is ever added.
local add_tag = Entity.AddTag
function Entity.AddTag(entity, tag) -- luacheck: ignore 122
    tag_names[tag:lower()] = true
    return add_tag(entity, tag)
end

function T.tags(inst)
    local found = {}
    for _, tag in ipairs(sorted_keys(tag_names)) do
        if inst:HasTag(tag) then table.insert(found, tag) end
    end
    return table.concat(found, " ")
end

function T.watch(inst, label)
    watched[inst], labels[inst] = true, label
    return inst
end

function T.bare(...)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst
end

function T.thing(label, ...) return T.watch(T.bare(...), label) end

function T.stack(prefab, size)
    local inst = SpawnPrefab(prefab)
    if size and size > 1 then inst.components.stackable:SetStackSize(size) end
    return inst
end

function T.spy(label, ...)
    local results = { n = select("#", ...), ... }
    return function(...)
        Lab.out("  " .. label .. "(" .. T.list(...) .. ")")
        return unpack(results, 1, results.n)
    end
end

local function report(inst, tags_before, ...)
    if T.list(...) ~= "" then Lab.out("  -> " .. T.list(...)) end
    if inst:IsValid() and T.tags(inst) ~= tags_before then Lab.out("  tags " .. T.tags(inst)) end
    return ...
end

--- A stand-in for a component that prints each call and assignment made through it.
function T.traced(inst, name)
    local component = inst.components[name]
    return setmetatable({}, {
        __index = function(_, key)
            if type(component[key]) ~= "function" then return component[key] end
            return function(_, ...)
                Lab.out(name .. ":" .. key .. "(" .. T.list(...) .. ")")
                local before = T.tags(inst)
                return report(inst, before, component[key](component, ...))
            end
        end,
        __newindex = function(_, key, value)
            local before = T.tags(inst)
            component[key] = value
            if T.tags(inst) ~= before then T.say(name .. "." .. key .. " = " .. T.show(value), T.tags(inst)) end
        end,
    })
end

--- Starts a section about one component, on a new entity that also has the other components named.
function T.subject(name, ...)
    Lab.out("== " .. name)
    local inst = T.thing("it", ...)
    inst:AddComponent(name)
    return T.traced(inst, name), inst
end

--- Calls each getter and prints the results on one line.
function T.ask(component, ...)
    local real, parts = component.inst.components, {}
    for _, getter in ipairs({ ... }) do
        local name, method = getter:match("(.*):(.*)")
        table.insert(parts, method .. "=" .. T.list(real[name][method](real[name])))
    end
    Lab.out("  " .. table.concat(parts, " "))
end

function T.fields(component)
    local fields = {}
    for key, value in pairs(component) do fields[key] = value end
    for key, property in pairs(rawget(component, "_") or {}) do fields[key] = property[1] end
    fields.inst, fields._ = nil, nil
    return fields
end

--- Prints a component's data fields.
function T.state(inst, name)
    local fields = T.fields(inst.components[name])
    for key, value in pairs(fields) do
        if type(value) == "function" then fields[key] = nil end
    end
    Lab.out("  " .. T.show(fields))
end

function T.detach(inst, name)
    inst:RemoveComponent(name)
    T.say("without " .. name, T.tags(inst))
end

function T.wait(seconds)
    Lab.out("wait " .. seconds)
    Lab.step(math.floor(seconds * 30 + 0.5))
end

return T
