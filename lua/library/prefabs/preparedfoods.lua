-- An item for each dish of the crock pots.
local items = require("prefabs/shared/item")

local specs = {}
for _, module in ipairs({ "preparedfoods", "preparedfoods_warly" }) do
    for name, dish in pairs(require(module)) do
        specs[name] = {
            look = { "cook_pot_food" }, stack = TUNING.STACK_SIZE_SMALLITEM, burns = 10,
            tags = { "preparedfood", unpack(dish.tags or {}) },
            perishes = (dish.perishtime or 0) > 0 and dish.perishtime or nil,
            food = { dish.foodtype or FOODTYPE.GENERIC, dish.health, dish.hunger, dish.sanity, dish.secondaryfoodtype },
            with = {
                bait = {}, tradable = {},
                edible = {
                    temperaturedelta = dish.temperature, temperatureduration = dish.temperatureduration,
                    nochill = dish.nochill, oneaten = dish.oneatenfn,
                },
            },
        }
    end
end

return items(specs)
