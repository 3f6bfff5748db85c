-- The game's recipes, from the tables under recipes/.
require("recipe")
local GameOnly = require("gameonly")
local TechTree = require("techtree")

local SUBJECTS = {
    "tools", "light", "prototypers", "refine", "weapons", "armour", "clothing", "restoration", "magic", "decor",
    "structures", "containers", "cooking", "gardening", "fishing", "seafaring", "riding", "winter", "character",
    "special_event", "crafting_station",
}

local function parse_cost(cost)
    local ingredients = {}
    for amount, kind in cost:gmatch("([^%s,]+) ([^,]+)") do
        ingredients[#ingredients + 1] = Ingredient(kind, tonumber(amount))
    end
    return ingredients
end

mod_protect_Recipe = false
for _, subject in ipairs(SUBJECTS) do
    for _, row in ipairs(require("recipes/" .. subject)) do
        -- The tables mark with `true` the placement rules that only the game has.
        row.testfn = row.testfn and GameOnly.placeholder("recipe rule", row[1] .. ".testfn")
        row.canbuild = row.canbuild and GameOnly.placeholder("recipe rule", row[1] .. ".canbuild")
        local atlas = row.atlas
        row.atlas = nil
        Recipe2(row[1], parse_cost(row[2]), TECH[row[3] or "NONE"], row).atlas = atlas
    end
end
for _, row in ipairs(require("recipes/deconstruction")) do
    local recipe = DeconstructRecipe(row[1], parse_cost(row[2]), row)
    recipe.level, recipe.builder_tag = TechTree.Create(TECH[row[3] or "NONE"]), row.builder_tag
end
mod_protect_Recipe = true

---@type table<string, Ingredient[]>
CONSTRUCTION_PLANS = {}
for site, cost in pairs(require("recipes/construction")) do CONSTRUCTION_PLANS[site] = parse_cost(cost) end

---@type table<string, table>
PROTOTYPER_DEFS = require("recipes/stations")
for _, station in pairs(PROTOTYPER_DEFS) do station.icon_atlas = station.icon_atlas or CRAFTING_ICONS_ATLAS end
