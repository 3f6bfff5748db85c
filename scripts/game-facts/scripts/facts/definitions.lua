-- The game's tables of numbers that mods read and add to. A function in one becomes a placeholder.
local write = require("facts/write")

local MODULES = {
    ["prefabs/farm_plant_defs"] = "How each crop grows.",
    ["prefabs/weed_defs"] = "How each weed grows.",
    ["prefabs/fertilizer_nutrient_defs"] = "What each fertilizer gives the soil.",
    ["prefabs/oceanfishdef"] = "Each ocean fish, and where it swims.",
    ["prefabs/pillow_defs"] = "What each kind of pillow does.",
    messagebottletreasures = "What sunken chests hold.",
}

local function record(module, summary, statement, value)
    write.file(module .. ".lua", summary)
    local source = write.value(value)
    if source:find(write.FUNCTION, 1, true) then
        Lab.out(('local %s = require("gameonly").placeholder("function in", %q)\n'):format(write.FUNCTION, module))
    end
    Lab.out(statement .. source)
end

for module, summary in orderedPairs(MODULES) do
    record(module, summary, "return ", require(module))
end
record("prefabs/veggies", "The food values of each fruit and vegetable.", "VEGGIES = ", VEGGIES)
