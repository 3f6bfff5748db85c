-- Every function of every action, and every collector, in the generated situations of support/action-seeds.lua.
-- A line gives the situations that share an outcome, what was called, and what came back.
local situations = require("support/action-situations")
local subjects = require("support/action-subjects")()

local function replay(name, cases)
    local numbers, order = {}, {}
    for number, case in ipairs(cases) do
        local outcome = situations.run(assert(subjects[name], name), situations.named(case))
        if numbers[outcome] == nil then numbers[outcome], order[#order + 1] = {}, outcome end
        table.insert(numbers[outcome], number)
    end
    Lab.out(name)
    for _, outcome in ipairs(order) do
        Lab.out((" %s: %s"):format(table.concat(numbers[outcome], ","), outcome))
    end
    subjects[name] = nil
end

for name, cases in require("support/action-seeds"):gmatch("(%u%S+)(%U+)") do
    local list = {}
    for case in cases:gmatch("%S+") do list[#list + 1] = case end
    replay(name, list)
end
assert(next(subjects) == nil, "no situation runs " .. tostring(next(subjects)))
