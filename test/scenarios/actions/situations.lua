-- Every function of every action, and every collector, in the generated situations of support/action-seeds.lua.
-- A line gives the situations that share an outcome, what was called, what came back, and a digest of all the details.
local situations = require("support/action-situations")
local subjects = require("support/action-subjects")()

local function summary(outcome)
    local effects, result = outcome:match("^(.-)%-> (.*)$")
    if effects == nil then return outcome end
    local calls = {}
    for effect in effects:gmatch("(.-); ") do
        calls[#calls + 1] = effect:gsub("%b()", ""):match("([%w_]*)=") or effect:gsub("%b()", ""):match("[%w_]*$")
    end
    result = result:gsub("%b()", ""):gsub("[%w_.~/]+:", "")
    return ("%s -> %s [%s]"):format(table.concat(calls, " "), result, situations.digest(outcome, 4))
end

local function replay(name, cases)
    local numbers, order = {}, {}
    for number, case in ipairs(cases) do
        local outcome = situations.run(assert(subjects[name], name), situations.named(case))
        if numbers[outcome] == nil then numbers[outcome], order[#order + 1] = {}, outcome end
        table.insert(numbers[outcome], number)
    end
    Lab.out(name)
    for _, outcome in ipairs(order) do
        Lab.out((" %s: %s"):format(table.concat(numbers[outcome], ","), summary(outcome)))
    end
    subjects[name] = nil
end

for name, cases in require("support/action-seeds"):gmatch("(%u%S+)(%U+)") do
    local list = {}
    for case in cases:gmatch("%S+") do list[#list + 1] = case end
    replay(name, list)
end
assert(next(subjects) == nil, "no situation runs " .. tostring(next(subjects)))
