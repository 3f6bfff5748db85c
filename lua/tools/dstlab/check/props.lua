-- Ordinary things from the library that the trials use, and that a mod's patches are likely to touch.
local Props = { CHARACTER = "wilson" }

local CHOICES = {
    creature = { "pigman", "spider", "rabbit", "chester" },
    prey = { "rabbit", "spider" },
    tree = { "evergreen" },
    boulder = { "rock1" },
    plant = { "berrybush", "grass", "sapling" },
    fire = { "campfire", "firepit" },
    chest = { "treasurechest" },
    food = { "berries", "carrot" },
    meat = { "meat", "smallmeat" },
    material = { "log", "flint" },
    tool = { "axe" },
    weapon = { "spear" },
    armour = { "armorwood" },
}

--- The prefab that plays this part, if the library has one.
---@param part string
---@return string?
function Props.name(part)
    for _, name in ipairs(CHOICES[part]) do
        if rawget(Prefabs, name) then
            return name
        end
    end
end

---@param parts string[]
---@return string[]
function Props.names(parts)
    local names = {}
    for _, part in ipairs(parts) do
        names[#names + 1] = Props.name(part)
    end
    return names
end

--- Items of several kinds, to offer to a trader or a container.
---@return string[]
function Props.gifts()
    return Props.names({ "food", "meat", "material", "tool", "armour" })
end

---@return string[]
function Props.all()
    local parts = table.getkeys(CHOICES)
    table.sort(parts)
    return Props.names(parts)
end

return Props
