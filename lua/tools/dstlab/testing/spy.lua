-- Spies, and the assertions on them.
local Compare = require("dstlab/testing/compare")
local Settings = require("dstlab/testing/settings")
local Show = require("dstlab/testing/show")
local Words = require("dstlab/testing/words")

local concat, error, getmetatable, ipairs, min = table.concat, error, getmetatable, ipairs, math.min
local setmetatable, tostring, type, unpack = setmetatable, tostring, type, unpack

local MOST_CALLS_SHOWN = 10

local spy = {}

--- Tables are copied, so that a later change does not rewrite what the spy saw.
local function record(values)
    local originals, copies = {}, { n = values.n }
    for index = 1, values.n do
        copies[index] = Compare.copy(values[index], originals)
    end
    return { vals = copies, refs = values, originals = originals }
end

local function any_fits(records, expected)
    for _, call in ipairs(records) do
        if Compare.fits(call, { n = expected.n or #expected, unpack(expected, 1, expected.n) }) then return true end
    end
    return false
end

function Compare.SPY.__call(self, ...)
    self.calls[#self.calls + 1] = record(Compare.pack(...))
    local results = Compare.pack(self.callback(...))
    self.returnvals[#self.returnvals + 1] = record(results)
    return unpack(results, 1, results.n)
end

function Compare.SPY.__tostring(self)
    return self.target_key and "spy on " .. tostring(self.target_key) or "spy"
end

local Methods = {}

function Methods:revert()
    if not self.reverted and self.target_table then self.target_table[self.target_key] = self.callback end
    self.reverted = true
    return self.callback
end

function Methods:clear()
    self.calls, self.returnvals = {}, {}
    return self
end

function Methods:called(times, compare)
    if compare then return compare(#self.calls, times), #self.calls end
    return times and #self.calls == times or not times and #self.calls > 0, #self.calls
end

function Methods:called_with(values)
    return any_fits(self.calls, values)
end

function Methods:returned_with(values)
    return any_fits(self.returnvals, values)
end

Compare.SPY.__index = Methods

--- A callable that records its calls and passes them on.
---@param callback? function
---@return table
function spy.new(callback)
    callback = callback or function() end
    if not Compare.is_callable(callback) then error("cannot spy on a " .. type(callback) .. ": give a function", 2) end
    local made = setmetatable({ calls = {}, returnvals = {}, callback = callback }, Compare.SPY)
    Settings.add_spy(made)
    return made
end

--- Puts a spy in place of a table's function, until `revert`.
---@param target table
---@param key any
---@return table
function spy.on(target, key)
    local made = spy.new(target[key])
    made.target_table, made.target_key, target[key] = target, key, made
    return made
end

---@return boolean
function spy.is_spy(value)
    return type(value) == "table" and getmetatable(value) == Compare.SPY
end

local function history(records, verb)
    if not records[1] then return "It was never called." end
    local lines = { ("It %s:"):format(verb) }
    for index = 1, min(#records, MOST_CALLS_SHOWN) do
        lines[index + 1] = ("  %d. %s"):format(index, Show.list(records[index].vals))
    end
    lines[#lines + 1] = #records > MOST_CALLS_SHOWN and ("  and %d more"):format(#records - MOST_CALLS_SHOWN) or nil
    return concat(lines, "\n")
end

local function define(name, holds, wanted)
    Words.define("assertion", name, {
        callback = function(state, given)
            if not spy.is_spy(state.payload) then
                error(("'%s' needs a spy, as in assert.spy(s), and got %s"):format(name, Show.value(state.payload)), 3)
            end
            return (holds(state.payload, given))
        end,
        explain = function(positive, given, state)
            local subject = state.payload
            local seen = name == "returned_with" and history(subject.returnvals, "returned")
                or history(subject.calls, "was called with")
            local verb = positive and "to" or "not to"
            return ("expected the %s %s %s\n%s"):format(tostring(subject), verb, wanted(given), seen)
        end,
    })
end

define("called_with", function(subject, given) return subject:called_with(given) end, function(given)
    return "be called with " .. Show.list(given)
end)
define("returned_with", function(subject, given) return subject:returned_with(given) end, function(given)
    return "return " .. Show.list(given)
end)
define("called", function(subject, given) return subject:called(given[1]) end, function(given)
    return given[1] and ("be called %s time(s)"):format(tostring(given[1])) or "be called"
end)
for name, compare in pairs({
    at_least = function(count, times) return count >= times end,
    at_most = function(count, times) return count <= times end,
    more_than = function(count, times) return count > times end,
    less_than = function(count, times) return count < times end,
}) do
    define("called_" .. name, function(subject, given) return subject:called(given[1], compare) end, function(given)
        return ("be called %s %s time(s)"):format(name:gsub("_", " "), given[1])
    end)
end

Words.define("modifier", "spy stub", {
    callback = function(state, given)
        if given then state.payload, state.failure_message = given[1], given[2] or state.failure_message end
    end,
})

return setmetatable(spy, { __call = function(_, callback) return spy.new(callback) end })
