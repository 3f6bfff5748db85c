-- Values that the game refuses, beside ones that it accepts.
local T = require("support/items")

local function try(component, field, value)
    local part = T.bare("inventoryitem", component).components[component]
    T.say(("%s.%s = %s"):format(component, field, tostring(value)), (pcall(function() part[field] = value end)))
end

for _, size in ipairs({ 10, 20, 40, 60, 120, 99 }) do try("stackable", "maxsize", size) end
for _, speed in ipairs({ 1.15, 2.55, 2.56, 1.125, -1 }) do try("equippable", "walkspeedmult", speed) end
try("edible", "secondaryfoodtype", FOODTYPE.MEAT)
try("edible", "secondaryfoodtype", FOODTYPE.GENERIC)
try("equippable", "equipslot", EQUIPSLOTS.HEAD)
try("equippable", "equipslot", "tail")

local cooking = require("cooking")
AddCookerRecipe("cookpot", { name = "gruel", priority = 500, test = function() return true end }, true)
T.say("a dish without a weight", (pcall(cooking.CalculateRecipe, "cookpot", { "ice", "ice", "ice", "ice" })))
