-- Each behaviour, with random arguments in random situations, asks the same of its entity as the game's does.
local Dice, Transcript = require("support/dice"), require("support/transcript")
local Rig, cases = require("support/behaviour-rig"), require("support/behaviour-cases")

local names = table.getkeys(cases)
table.sort(names)
for _, name in ipairs(rawget(_G, "ONLY") or names) do
    require("behaviours/" .. name)
    for seed = 1, rawget(_G, "CASES") or 3 do
        local dice, log = Dice.new(seed * 1000 + #name), Transcript.new(name .. " " .. seed)
        local rig = Rig.new(dice, log)
        local node, disturb = cases[name](rig)
        rig:run(node, 25, disturb)
        log:print()
    end
end
