-- Makes the game's dish tables from our numbers and rules.
local GameOnly = require("gameonly")
local rules = require("cooking/rules")

local COMPARE = {
    [">="] = function(a, b) return a >= b end,
    ["<="] = function(a, b) return a <= b end,
    [">"] = function(a, b) return a > b end,
    ["<"] = function(a, b) return a < b end,
    ["="] = function(a, b) return a == b end,
}

local function parse_condition(text)
    local negated, sum, operator, bound = text:match("^(!?)([^<>=]+)([<>=]*)(.*)$")
    local terms = {}
    for sigil, name, cooked in sum:gmatch("(#?)([%w_]+)(%*?)") do
        table.insert(terms, { is_tag = sigil == "#", name = name })
        if cooked ~= "" then table.insert(terms, { name = name .. "_cooked" }) end
    end
    local compare = COMPARE[negated == "!" and "=" or operator == "" and ">" or operator]
    return function(names, tags)
        local total = 0
        for _, term in ipairs(terms) do total = total + ((term.is_tag and tags or names)[term.name] or 0) end
        return compare(total, tonumber(bound) or 0)
    end
end

local function parse_rule(rule)
    local clauses = {}
    for clause in rule:gmatch("%S+") do
        local choices = {}
        for choice in clause:gmatch("[^|]+") do table.insert(choices, parse_condition(choice)) end
        table.insert(clauses, choices)
    end
    return clauses
end

local function make_test(rule)
    local clauses
    return function(_, names, tags)
        clauses = clauses or parse_rule(rule)
        for _, choices in ipairs(clauses) do
            local met = false
            for _, holds in ipairs(choices) do met = met or holds(names, tags) end
            if not met then return false end
        end
        return true
    end
end

---@param dishes table<string, table>
---@param category string the chapter of the cookbook
---@return table<string, table> dishes
return function(dishes, category)
    for name, dish in pairs(dishes) do
        dish.name, dish.test, dish.cookbook_category = name, make_test(rules[name]), category
        dish.weight, dish.priority = dish.weight or 1, dish.priority or 0
        -- `true` marks an effect that only the game has.
        dish.oneatenfn = dish.oneatenfn and GameOnly.placeholder("food effect", name)
    end
    return dishes
end
