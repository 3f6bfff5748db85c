-- Matchers for the arguments of spies and stubs. A registered one is callback(state, arguments) -> test.
local Compare = require("dstlab/testing/compare")
local Show = require("dstlab/testing/show")
local Tests = require("dstlab/testing/tests")
local Words = require("dstlab/testing/words")

local concat, error, ipairs, rawequal, setmetatable, type = table.concat, error, ipairs, rawequal, setmetatable, type

local function define(names, make_test)
    Words.define("matcher", names, { callback = function(_, given) return make_test(given) end })
end

for name, test in pairs(Tests.simple) do
    define(name, function() return test.holds end)
end
define("ref", function(given) return function(value) return rawequal(value, given[1]) end end)
define("equal equals", function(given) return function(value) return value == given[1] end end)
define("same", function(given) return function(value) return Compare.same(given[1], value) end end)
define("near", function(given) return function(value) return Tests.is_near(given[1], value or "", given[2]) end end)
define("unique", function(given)
    return function(value) return type(value) == "table" and Tests.is_unique(value, given[1]) end
end)
define("match matches", function(given)
    return function(value)
        local text = Tests.text_of(value)
        return text ~= nil and Tests.captures(text, given[1], given[2], given[3])[1] ~= nil
    end
end)

local function define_combination(name, is_enough)
    define(name, function(given)
        for index = 1, given.n do
            if not Compare.is_matcher(given[index]) then error("match." .. name .. " takes only matchers", 0) end
        end
        return function(value)
            local count = 0
            for _, matcher in ipairs(given) do
                count = count + (matcher(value) and 1 or 0)
            end
            return is_enough(count, given.n)
        end
    end)
end
define_combination("none_of", function(count) return count == 0 end)
define_combination("any_of", function(count) return count > 0 end)
define_combination("all_of", function(count, all) return count == all end)

function Compare.MATCHER.__call(matcher, value)
    return (matcher.test(value) and true or false) == matcher.mod
end

local Chain = {}

function Chain.__index(chain, key)
    return setmetatable({ tokens = Words.append(chain.tokens, key) }, Chain)
end

function Chain.__call(chain, ...)
    local modifiers, matcher, name = Words.resolve(chain.tokens, "matcher")
    local words, given, state = concat(chain.tokens, "_"), Compare.pack(...), { mod = true }
    if not matcher then error(("match.%s does not end in a matcher"):format(words), 2) end
    for _, modifier in ipairs(modifiers) do
        modifier.callback(state)
    end
    local made = { name = name, words = words .. Show.list(given), test = matcher.callback(state, given, 2) }
    made.mod = state.mod
    return setmetatable(made, Compare.MATCHER)
end

local function is_anything() return true end

return setmetatable({
    tokens = {},
    _ = setmetatable({ name = "_", words = "_", mod = true, test = is_anything }, Compare.MATCHER),
    is_matcher = Compare.is_matcher,
    is_ref_matcher = function(value) return Compare.is_matcher(value) and value.name == "ref" end,
}, { __index = Chain.__index })
