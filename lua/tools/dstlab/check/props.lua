-- Ordinary things from the library that the causes use, and that a mod's patches are likely to touch.
local Props = {}

local CHOICES = {
    creature = { "pigman", "spider", "rabbit", "chester" },
    monster = { "spider", "frog" },
    prey = { "rabbit", "spider" },
    insect = { "butterfly", "bee" },
    wall = { "wall_wood" },
    tree = { "evergreen" },
    boulder = { "rock1" },
    plant = { "berrybush", "grass", "sapling" },
    fire = { "campfire", "firepit" },
    chest = { "treasurechest" },
    pack = { "backpack" },
    food = { "berries", "carrot" },
    dish = { "butterflymuffin", "carrot_cooked" },
    meat = { "meat", "smallmeat" },
    material = { "log", "flint" },
    tool = { "axe" },
    weapon = { "spear" },
    armour = { "armorwood" },
}

--- The prefabs that play these parts, where the library has one. A word that is no part stands for itself.
---@param parts? string separated by spaces; all of them by default
---@return string[]
function Props.names(parts)
    local names = {}
    for part in (parts or table.concat(sortedKeys(CHOICES), " ")):gmatch("%S+") do
        for _, name in ipairs(CHOICES[part] or { part }) do
            if rawget(Prefabs, name) or name == "player" or name == "nobody" then
                names[#names + 1] = name
                break
            end
        end
    end
    return names
end

return Props
