-- Objects that make up their state as it is asked for, and note what is done to them.
-- Every question ("has target the tag fire?") goes to `choose`, so one seed is one situation, whatever the
-- order in which a library asks. Test doubles only: nothing in lua/ knows them.
local answers = require("support/stand-in-answers")

local StandIn = {}
local names, kinds, written, aliases = {}, {}, {}, {}
local choose, effects, observe
local meta = {}

local function describe(value, depth)
    if names[value] then return names[value] end
    local kind = type(value)
    if kind == "number" then return value ~= value and "nan" or ("%.5g"):format(value + 0 == 0 and 0 or value) end
    if kind == "string" then return "'" .. value .. "'" end
    -- A callback is known by what it does with a stand-in.
    if kind == "function" then return "callback>" .. describe((value(StandIn.new("it")))) end
    if kind ~= "table" then return tostring(value) end
    if value.id and ACTIONS[value.id] == value then return value.id end
    if (depth or 0) > 2 then return "{...}" end
    local fields = {}
    for key, field in pairs(value) do
        fields[#fields + 1] = (names[key] or key) .. "=" .. describe(field, (depth or 0) + 1)
    end
    table.sort(fields)
    return "{" .. table.concat(fields, ",") .. "}"
end

--- The values as text, without trailing nils.
function StandIn.describe(...)
    local values, count = { ... }, select("#", ...)
    while count > 0 and values[count] == nil do count = count - 1 end
    local texts = {}
    for i = 1, count do texts[i] = describe(values[i]) end
    return table.concat(texts, ",")
end

--- kind: "entity" (methods may be missing), "part" (has every method) or the separator of a component list.
function StandIn.new(name, kind)
    local object = setmetatable({}, meta)
    names[object], kinds[object] = name, kind or "entity"
    return object
end

function StandIn.note(effect)
    effects[#effects + 1] = effect
    if observe then observe(effect) end
end

--- One of `options`. An option that is a function makes the values from the question's text.
function StandIn.ask(question, options, moment)
    local option = options[options.n == 1 and 1 or choose(question, options, moment or 0)]
    if type(option) == "function" then return option(question, StandIn) end
    return option
end

-- What a method answers may change with every effect, so asking too early or too late shows.
local function ask_now(question, options)
    return StandIn.ask(question, options, #effects)
end

local function has_tag(object, tag)
    return ask_now(names[object] .. "#" .. tag:lower(), answers.YES_OR_NO)
end

local function tag_test(decisive)
    return function(object, first, ...)
        for _, tag in ipairs(type(first) == "table" and first or { first, ... }) do
            if has_tag(object, tag) == decisive then return decisive end
        end
        return not decisive
    end
end

local function place_of(object)
    return StandIn.ask(names[object]:gsub("/Transform$", "") .. "@", answers.PLACES)
end

local SHARED_METHODS = {
    GetWorldPosition = place_of,
    GetPoint = place_of,
    is_a = function(_, class) return class == EntityScript end,
    GetPosition = function(object) return Vector3(place_of(object)) end,
    HasTag = has_tag,
    HasTags = tag_test(false), HasAllTags = tag_test(false),
    HasOneOfTags = tag_test(true), HasAnyTag = tag_test(true),
}

local function call(callee, key, ...)
    local text = callee .. "(" .. StandIn.describe(...) .. ")"
    local options, is_query = answers.for_call(key)
    if not is_query then StandIn.note(text) end
    return ask_now(text, options)
end

--- A global function, or a function in a field.
function StandIn.callable(name, key)
    return function(...) return call(name, key or name, ...) end
end

local function method(object, key)
    local function fn(self, ...)
        if rawequal(self, object) then return call(names[object] .. ":" .. key, key, ...) end
        return call(names[object] .. "." .. key, key, self, ...)
    end
    names[fn] = names[object] .. "/" .. key
    return fn
end

local COMPONENT_LISTS = { components = ".", replica = "~" }

local function make_field(object, key)
    local name, kind = names[object], kinds[object]
    if kind == "." or kind == "~" then return StandIn.ask(name .. kind .. key, answers.MAYBE_PART) end
    if aliases[object] and aliases[object][key] then return StandIn.ask(aliases[object][key], answers.MAYBE_ENTITY) end
    if COMPONENT_LISTS[key] then return StandIn.new(name, COMPONENT_LISTS[key]) end
    if SHARED_METHODS[key] then return SHARED_METHODS[key] end
    if type(key) ~= "string" then return StandIn.ask(name .. "[" .. describe(key) .. "]", answers.MAYBE_ENTITY) end
    local options = answers.for_field(key)
    if options then return StandIn.ask(name .. "/" .. key, options) end
    if kind == "part" or answers.ENTITY_METHODS[key] or StandIn.ask(name .. "/" .. key, answers.USUALLY) then
        return method(object, key)
    end
end

local function keep(object, key, value)
    written[object] = written[object] or {}
    written[object][key] = { value }
    return value
end

function meta.__index(object, key)
    local known = written[object] and written[object][key]
    if known then return known[1] end
    return keep(object, key, (make_field(object, key)))
end

function meta.__newindex(object, key, value)
    StandIn.note(names[object] .. "/" .. (names[key] or key) .. "=" .. describe(value))
    keep(object, key, value)
end

function meta.__call(object, ...)
    return call(names[object], names[object]:match("[%w_]*$"), ...)
end

function meta.__eq(a, b)
    local first, second = names[a], names[b]
    if first > second then first, second = second, first end
    return first == second or StandIn.ask(first .. "==" .. second, answers.YES_OR_NO)
end

function meta.__tostring(object)
    return names[object]
end

--- Gives a field a value that is not an effect.
StandIn.preset = keep

--- Gives short names to the entities in some fields.
function StandIn.alias(object, name_by_field)
    aliases[object] = name_by_field
end

--- Forgets the last situation. `chooser(question, options, moment)` returns an index into the options.
function StandIn.begin(chooser, observer)
    names, kinds, written, aliases, effects = {}, {}, {}, {}, {}
    choose, observe = chooser, observer
    return effects
end

return StandIn
