-- Cases that each print one line, `name: values`, or `name: error`. What a case creates is removed after it.
local log, labels = {}, {}

local function show(v)
    if type(v) == "number" then return v ~= v and "nan" or v == 0 and "0" or string.format("%.6g", v) end
    if type(v) == "function" then return "fn" end
    if type(v) ~= "table" then return (tostring(v):gsub("\n", "/")) end
    if v.GUID and v.entity then
        local stack = v.components.stackable
        return (labels[v] or v.prefab or "entity")
            .. (stack and stack.stacksize ~= 1 and "*" .. show(stack.stacksize) or "")
    end
    if v.id and ACTIONS[v.id] == v then return v.id end
    if v.inst and getmetatable(v) then return "of:" .. show(v.inst) end
    local parts = {}
    for key, value in pairs(v) do
        parts[#parts + 1] = show(key) .. "=" .. show(value)
    end
    table.sort(parts)
    return "{" .. table.concat(parts, ",") .. "}"
end

-- Trailing nils are dropped, so returning nil and returning nothing read the same.
local function list(...)
    local args, parts = { ... }, {}
    for i = 1, math.max(1, table.maxn(args)) do
        parts[i] = show(args[i])
    end
    return table.concat(parts, ",")
end

local function say(...) log[#log + 1] = list(...) end
local function spy(name, result)
    return function(...)
        say(name .. "(" .. list(...) .. ")")
        return result
    end
end
local function always(...)
    local values = { ... }
    return function() return unpack(values) end
end

local function watch(inst, events)
    for event in events:gmatch("%S+") do
        inst:ListenForEvent(event, function(_, data) say(show(inst) .. "!" .. event .. ":" .. show(data)) end)
    end
end

local function tags(inst, names)
    local held = {}
    for name in names:gmatch("%S+") do
        if inst:HasTag(name) then held[#held + 1] = name end
    end
    say("[" .. table.concat(held, " ") .. "]")
end

-- A bare entity, then each of the components named.
local function bare(label, components, x)
    local inst, added = CreateEntity(), {}
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    inst.prefab, labels[inst] = "lab_" .. label, label
    inst.Transform:SetPosition(x or 0, 0, 0)
    for name in (components or ""):gmatch("%S+") do
        added[#added + 1] = inst:AddComponent(name)
    end
    return inst, unpack(added)
end

local function item(prefab, count)
    local inst = SpawnPrefab(prefab)
    if count then inst.components.stackable:SetStackSize(count) end
    return inst
end

local function fighter(label, x) return bare(label, "combat health", x) end
local function box(slots)
    local e, c = bare("box", "container")
    c:SetNumSlots(slots)
    return e, c
end
local function tagged(label, tag, components, x)
    local e = bare(label, components, x)
    e:AddTag(tag)
    return e
end

local function ground(prefab)
    local sizes = {}
    for _, e in ipairs(Lab.all(prefab)) do
        if not e:IsInLimbo() then
            sizes[#sizes + 1] = e.components.stackable and e.components.stackable.stacksize or 1
        end
    end
    table.sort(sizes)
    return prefab .. "<" .. table.concat(sizes, "+") .. ">"
end

local function case(name, body)
    local before, made = {}, {}
    for guid in pairs(Ents) do
        before[guid] = true
    end
    log = {}
    Lab.out(name .. ": " .. (pcall(body) and table.concat(log, " ") or "error"))
    for guid in pairs(Ents) do
        if not before[guid] then made[#made + 1] = guid end
    end
    table.sort(made)
    for _, guid in ipairs(made) do
        if Ents[guid] and Ents[guid]:IsValid() then Ents[guid]:Remove() end
    end
end

local function fails(fn, ...) return not pcall(fn, ...) end

-- A stand-in whose named methods report their calls.
local function double(methods, object)
    object = object or {}
    for name in methods:gmatch("%S+") do
        object[name] = function(_, ...) say(name .. "(" .. list(...) .. ")") end
    end
    return object
end

-- A stand-in for a stategraph instance that has these state tags.
local function state(names)
    local function has(_, ...)
        for _, tag in ipairs({ ... }) do
            if (" " .. names .. " "):find(" " .. tag .. " ", 1, true) then return true end
        end
        return false
    end
    return {
        HasStateTag = has,
        HasAnyStateTag = has,
        currentstate = { name = names:match("%S*") },
        IsListeningForEvent = always(false),
        Stop = always(),
        GoToState = always(),
    }
end

-- Runs `body` while `holder[key]` is `value`.
local function with(holder, key, value, body)
    local old = rawget(holder, key)
    rawset(holder, key, value)
    local ok, problem = pcall(body)
    rawset(holder, key, old)
    assert(ok, problem)
end

return {
    case = case,
    say = say,
    spy = spy,
    always = always,
    watch = watch,
    tags = tags,
    bare = bare,
    item = item,
    fighter = fighter,
    box = box,
    tagged = tagged,
    ground = ground,
    labels = labels,
    fails = fails,
    double = double,
    state = state,
    with = with,
    show = show,
}
