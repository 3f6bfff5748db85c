-- Prints test/scenarios/support/action-seeds.lua. Run it on the game's scripts; see docs/reference/actions.md.
-- For each function it tries seeds, then every other answer in each situation that it has kept. It keeps those in
-- which an answer led to a question or a result that it had not led to before.
local situations = require("support/action-situations")
local subjects = require("support/action-subjects")()

local SEEDS_A_ROUND = 4

local function trace(subject, name)
    local choose, steps, asked = situations.named(name), {}, {}
    local outcome = situations.run(subject, function(question, options, moment)
        local index = choose(question, options, moment)
        if not asked[question .. moment] then
            asked[question .. moment] = true
            steps[#steps + 1] = { question = question, moment = moment, options = options, index = index }
        end
        return index
    end)
    return steps, outcome
end

local function shows_something_new(steps, outcome, seen)
    local new = false
    for i, step in ipairs(steps) do
        local answer = (step.options.n <= 3 or step.options.numbers) and step.index or ""
        local sequel = steps[i + 1] and steps[i + 1].question or outcome:gsub("[%d.-]+", "")
        local edge = step.question:sub(-26) .. answer .. sequel:sub(-26)
        new, seen[edge] = new or not seen[edge], true
    end
    return new
end

local function choose_for(subject)
    local kept, seen, names = {}, {}, {}
    local function try(name)
        local steps, outcome = trace(subject, name)
        if shows_something_new(steps, outcome, seen) then
            kept[#kept + 1], names[#names + 1] = { name = name, steps = steps }, name
        end
    end
    local seed = 0
    local function try_seeds(count)
        for _ = 1, count do
            seed = seed + 1
            try(tostring(seed))
        end
    end
    try_seeds(SEEDS_A_ROUND)
    for _, parent in ipairs(kept) do
        try_seeds(SEEDS_A_ROUND)
        local prefix = parent.name .. (parent.name:find(":") and "" or ":")
        for _, step in ipairs(parent.steps) do
            for index = 1, step.options.n do
                if index ~= step.index then try(prefix .. situations.exception(step.question, step.moment, index)) end
            end
        end
    end
    return names
end

local function print_wrapped(first, words)
    local line = first
    for _, word in ipairs(words) do
        if #line + #word >= 118 then
            Lab.out(line)
            line = " "
        end
        line = line .. " " .. word
    end
    Lab.out(line)
end

local names = {}
for name in pairs(subjects) do names[#names + 1] = name end
table.sort(names)
Lab.out("-- Written by scripts/actions/choose-situations.lua: each function, then the situations to run it in.")
Lab.out("return [[")
for _, name in ipairs(names) do print_wrapped(name, choose_for(subjects[name])) end
Lab.out("]]")
