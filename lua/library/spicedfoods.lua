-- Each dish with each spice, as the seasoning station makes them.
local BUFFS = {
    SPICE_GARLIC = "buff_playerabsorption", SPICE_SUGAR = "buff_workeffectiveness", SPICE_CHILI = "buff_attack",
    SPICE_SALT = false,
}

local spicedfoods = {}

local function add_heat(dish)
    if dish.temperature == nil then
        dish.temperature, dish.temperatureduration = TUNING.HOT_FOOD_BONUS_TEMP, TUNING.FOOD_TEMP_LONG
    elseif dish.temperature > 0 then
        dish.temperatureduration = math.max(dish.temperatureduration, TUNING.FOOD_TEMP_LONG)
    end
    dish.nochill = dish.temperature > 0 or nil
end

local function add_buff(dish, buff)
    local own_effect = dish.oneatenfn
    dish.prefabs = ArrayUnion(dish.prefabs or {}, { buff })
    function dish.oneatenfn(inst, eater)
        eater:AddDebuff(buff, buff)
        if own_effect then own_effect(inst, eater) end
    end
end

local function season(basename, plain, spice)
    local dish, ingredient = shallowcopy(plain), spice:lower()
    dish.name, dish.basename, dish.spice = basename .. "_" .. ingredient, basename, spice
    dish.priority, dish.cooktime, dish.stacksize, dish.official = 100, 0.12, nil, true
    dish.cookbook_category = plain.cookbook_category and "spiced_" .. plain.cookbook_category
    dish.floater = { "med", nil, { 0.85, 0.7, 0.85 } }
    function dish.test(_, names) return names[basename] and names[ingredient] end
    if spice == "SPICE_CHILI" then add_heat(dish) end
    if BUFFS[spice] then add_buff(dish, BUFFS[spice]) end
    return dish
end

---Adds the spiced forms of these dishes to this module's table.
---@param foods table<string, table>
function GenerateSpicedFoods(foods)
    for basename, plain in pairs(foods) do
        for spice in pairs(BUFFS) do
            local dish = season(basename, plain, spice)
            spicedfoods[dish.name] = dish
        end
    end
end

GenerateSpicedFoods(require("preparedfoods"))
GenerateSpicedFoods(require("preparedfoods_warly"))

return spicedfoods
