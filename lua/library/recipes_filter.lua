-- The filters of the crafting menu.
local members = require("recipes/filters")

local function icon_atlas() return resolvefilepath(CRAFTING_ICONS_ATLAS) end

local function favorites()
    local profile = rawget(_G, "TheCraftingMenuProfile")
    return profile and profile:GetFavorites() or {}
end

---@type table[] in menu order
CRAFTING_FILTER_DEFS = {}
---@type table<string, table>
CRAFTING_FILTERS = {}

for _, row in ipairs({
    { "FAVORITES", "favorites", custom_pos = true }, { "CRAFTING_STATION", "none", custom_pos = true },
    { "SPECIAL_EVENT", "events", custom_pos = true }, { "MODS", "modded", custom_pos = true },
    { "CHARACTER", "none" }, { "TOOLS", "tool" }, { "LIGHT", "fire" }, { "PROTOTYPERS", "science" },
    { "REFINE", "refine" }, { "WEAPONS", "weapon" }, { "ARMOUR", "armour" }, { "CLOTHING", "warable" },
    { "RESTORATION", "health" }, { "MAGIC", "skull" }, { "DECOR", "cosmetic" }, { "STRUCTURES", "structure" },
    { "CONTAINERS", "containers" }, { "COOKING", "cooking" }, { "GARDENING", "gardening" }, { "FISHING", "fishing" },
    { "SEAFARING", "sailing" }, { "RIDING", "riding" }, { "WINTER", "winter" }, { "SUMMER", "summer" },
    { "RAIN", "rain" }, { "EVERYTHING", "none", show_hidden = true },
}) do
    local name = row[1]
    CRAFTING_FILTERS[name] = {
        name = name, atlas = icon_atlas, image = "filter_" .. row[2] .. ".tex",
        custom_pos = row.custom_pos, show_hidden = row.show_hidden,
        recipes = members[name], default_sort_values = members[name] and table.invert(members[name]),
    }
    table.insert(CRAFTING_FILTER_DEFS, CRAFTING_FILTERS[name])
end

CRAFTING_FILTERS.FAVORITES.recipes = favorites
function CRAFTING_FILTERS.FAVORITES.default_sort_values() return table.invert(favorites()) end

CRAFTING_FILTERS.CHARACTER.image_size = 80
function CRAFTING_FILTERS.CHARACTER.atlas() return resolvefilepath("images/crafting_menu_avatars.xml") end
function CRAFTING_FILTERS.CHARACTER.image(owner) return "avatar_" .. (owner and owner.prefab or "mod") .. ".tex" end
