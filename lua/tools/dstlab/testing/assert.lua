-- `assert` with luassert's chains. An assertion is callback(state, arguments, level), as in luassert.
local Compare = require("dstlab/testing/compare")
local Settings = require("dstlab/testing/settings")
local Show = require("dstlab/testing/show")
local Words = require("dstlab/testing/words")
local say = require("dstlab/testing/say")

local error, ipairs, rawget, setmetatable = error, ipairs, rawget, setmetatable
local getmetatable, tostring, type, unpack = getmetatable, tostring, type, unpack

local LEVEL = {}
local Assert, Chain = {}, {}

local function explain(state, assertion, arguments)
    local given = state.failure_message
    local message = type(given) == "string" and given or given ~= nil and Show.value(given) or nil
    local detail
    if assertion.explain then
        detail = assertion.explain(state.mod, arguments, state)
    else
        detail = say(state.mod and assertion.positive_message or assertion.negative_message, Assert:format(arguments))
    end
    return message and detail and message .. "\n" .. detail or message or detail or "assertion failed!"
end

function Chain.__index(chain, key)
    if key == "payload" or key == "failure_message" then return nil end
    local longer = { mod = chain.mod, payload = chain.payload, failure_message = chain.failure_message }
    longer.tokens = Words.append(chain.tokens, key)
    return setmetatable(longer, Chain)
end

function Chain.__call(chain, ...)
    local modifiers, assertion = Words.resolve(chain.tokens, "assertion")
    local arguments = Compare.pack(...)
    local state = setmetatable({ mod = chain.mod, tokens = {} }, Chain)
    state.payload, state.failure_message = chain.payload, chain.failure_message
    for _, modifier in ipairs(modifiers) do
        modifier.callback(state, not assertion and arguments or nil, 2)
    end
    if not assertion then return state end

    local holds, results = assertion.callback(state, arguments, 2)
    if (holds and true or false) ~= state.mod then error(explain(state, assertion, arguments), 2) end
    if type(results) == "table" then return unpack(results, 1, rawget(results, "n") or #results) end
    return ...
end

--- Adds a word. The messages are keys for `say`.
---@param namespace "assertion"|"modifier"|"matcher"
---@param name string
---@param callback function
---@param positive_message? string
---@param negative_message? string
function Assert:register(namespace, name, callback, positive_message, negative_message)
    Words.define(namespace, name, {
        callback = callback,
        positive_message = positive_message or "",
        negative_message = negative_message or "",
    })
end

---@param namespace string
---@param name string
function Assert:unregister(namespace, name)
    (Words.namespaces[namespace] or {})[name:lower()] = nil
end

--- The arguments as text, except those marked in `arguments.nofmt`.
---@param arguments table
---@return string[]
function Assert:format(arguments)
    local texts, plain = { n = arguments.n }, arguments.nofmt or {}
    for index = 1, arguments.n or #arguments do
        texts[index] = plain[index] and tostring(arguments[index]) or Show.value(arguments[index])
    end
    return texts
end

--- A stack level to pass as the third argument of `assert`.
---@param level integer
function Assert:level(level)
    return setmetatable({ level = level }, LEVEL)
end

---@return integer?
function Assert:get_level(value)
    return getmetatable(value) == LEVEL and value.level or nil
end

for method, setting in pairs({
    add_formatter = Settings.add_formatter,
    remove_formatter = Settings.remove_formatter,
    set_parameter = Settings.set_parameter,
    get_parameter = Settings.parameter,
    add_spy = Settings.add_spy,
    snapshot = Settings.snapshot,
}) do
    Assert[method] = function(_, ...) return setting(...) end
end

return setmetatable(Assert, {
    __index = function(_, key) return setmetatable({ mod = true, tokens = {} }, Chain)[key] end,
    __call = function(_, ...)
        local value, message, level = ...
        if value then return ... end
        error(message == nil and "assertion failed!" or message, (Assert:get_level(level) or 1) + 1)
    end,
})
