-- Assertions on values and errors.
local Compare = require("dstlab/testing/compare")
local Show = require("dstlab/testing/show")
local Tests = require("dstlab/testing/tests")
local Words = require("dstlab/testing/words")

local error, pcall, tonumber, type, unpack = error, pcall, tonumber, type, unpack

local CALLER = 5

local function need(holds, name, what)
    if not holds then error(("assert.%s needs %s"):format(name, what), CALLER) end
end

--- `message_at` is the place of the optional message among the arguments.
local function define(names, message_at, check, explain)
    Words.define("assertion", names, {
        explain = explain,
        callback = function(state, arguments)
            if message_at and arguments[message_at] ~= nil then state.failure_message = arguments[message_at] end
            return check(arguments, state)
        end,
    })
end

local function expectation(positive, wanted, actual)
    return ("expected %s%s, got %s"):format(positive and "" or "anything but ", wanted, Show.value(actual))
end

for name, test in pairs(Tests.simple) do
    define(name, 2, function(given) return test.holds(given[1]) end, function(positive, given)
        return expectation(positive, test.wanted, given[1])
    end)
end

define("equal equals", 3, function(given)
    need(given.n >= 2, "equals", "the expected value and the actual one")
    return given[1] == given[2]
end, function(positive, given)
    local is_twin = positive and type(given[1]) == "table" and Compare.same(given[1], given[2])
    local hint = is_twin and "\nThey are two tables with the same contents: assert.same compares contents." or ""
    return expectation(positive, Show.value(given[1]), given[2]) .. hint
end)

define("same", 3, function(given)
    need(given.n >= 2, "same", "the expected value and the actual one")
    return Compare.same(given[1], given[2])
end, function(positive, given)
    if not positive then return expectation(positive, Show.value(given[1]), given[2]) end
    return Show.differences(Compare.differences(given[1], given[2]))
end)

define("near", 4, function(given)
    local expected, actual, tolerance = tonumber(given[1] or ""), tonumber(given[2] or ""), tonumber(given[3] or "")
    need(expected and actual and tolerance, "near", "three numbers: expected, actual and tolerance")
    return Tests.is_near(expected, actual, tolerance)
end, function(positive, given)
    return expectation(positive, ("%s +/- %s"):format(given[1], given[3]), given[2])
end)

define("unique", nil, function(given, state)
    need(type(given[1]) == "table", "unique", "a table")
    for index = 2, 3 do
        if given[index] ~= nil and type(given[index]) ~= "boolean" then state.failure_message = given[index] end
    end
    return Tests.is_unique(given[1], given[2] == true or given[3] == true)
end, function(positive, given)
    return expectation(positive, "a table with no value twice", given[1])
end)

--- After the pattern and the subject come `init`, `plain` and a message, which may stand in for either.
local function match_options(given, state)
    for index = 3, 5 do
        if type(given[index]) == "string" and not tonumber(given[index]) then
            state.failure_message = given[index]
            return index > 3 and given[3] or nil, index > 4 and given[4]
        end
    end
    return given[3], given[4]
end

define("match matches", nil, function(given, state)
    local text = Tests.text_of(given[2])
    need(type(given[1]) == "string" and text, "matches", "a pattern and then a string, not " .. Show.list(given))
    local captures = Tests.captures(text, given[1], match_options(given, state))
    return captures[1] ~= nil, captures
end, function(positive, given)
    return expectation(positive, "a match for " .. Show.value(given[1]), given[2])
end)

--- Calls the function, and keeps what it raised without the position that Lua put first.
local function raise(given, name)
    need(Compare.is_callable(given[1]), name, "a function to call")
    local is_fine, raised = pcall(given[1])
    given.has_raised = not is_fine
    if is_fine then return end
    given.raised = type(raised) == "string" and raised:gsub("^.-:%d+: ", "", 1) or raised
end

local function explain_error(kind)
    return function(positive, given)
        local wanted = given[2] == nil and "error" or ("error %s %s"):format(kind, Show.value(given[2]))
        local got = given.has_raised and "it raised " .. Show.value(given.raised) or "it raised none"
        return ("expected %s %s, but %s"):format(positive and "an" or "no", wanted, got)
    end
end

define("error errors", 3, function(given)
    raise(given, "has_error")
    local expected, raised = given[2], given.raised
    if type(expected) == "string" then raised = Tests.text_of(raised) or raised end
    local results = { n = given.n, raised, unpack(given, 2, given.n) }
    if not given.has_raised or expected == nil then return given.has_raised, results end
    if type(expected) == "number" then return tonumber(Tests.text_of(raised) or "") == expected, results end
    return Compare.same(expected, raised, { uses_eq = true }), results
end, explain_error("of"))

define("error_match error_matches match_error matches_error", nil, function(given, state)
    need(given[2] == nil or type(given[2]) == "string", "error_matches", "a pattern as its second argument")
    raise(given, "error_matches")
    local init, plain = match_options(given, state)
    local text = given.has_raised and Tests.text_of(given.raised)
    local unmatched = { n = given.n, given.raised, unpack(given, 2, given.n) }
    if given[2] == nil or not text then return given.has_raised and given[2] == nil, unmatched end
    local captures = Tests.captures(text, given[2], init, plain)
    return captures[1] ~= nil, captures[1] and captures or unmatched
end, explain_error("that matches"))

define("returned_arguments", nil, function(given) return given[1] == given.n - 1 end, function(positive, given)
    return expectation(positive, Show.value(given[1]) .. " values", given.n - 1)
end)

Words.define("modifier", "array", { callback = function(state, given) state.payload = given and given[1] end })

define("holes", nil, function(given, state)
    need(type(state.payload) == "table", "array", "a table, as in assert.array(list).has.no.holes()")
    for index = 1, given[1] or table.maxn(state.payload) do
        given.hole = state.payload[index] == nil and index or nil
        if given.hole then return true, { index } end
    end
    return false, {}
end, function(positive, given)
    return positive and "expected the list to have a hole" or "expected no hole, but there is one at " .. given.hole
end)
