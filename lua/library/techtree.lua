local AVAILABLE_TECH = {
    "SCIENCE", "MAGIC", "ANCIENT", "CELESTIAL", "MOON_ALTAR", "SHADOW", "CARTOGRAPHY", "SEAFARING", "SCULPTING",
    "ORPHANAGE", "PERDOFFERING", "WARGOFFERING", "PIGOFFERING", "CARRATOFFERING", "BEEFOFFERING", "CATCOONOFFERING",
    "RABBITOFFERING", "DRAGONOFFERING", "MADSCIENCE", "CARNIVAL_PRIZESHOP", "CARNIVAL_HOSTSHOP", "FOODPROCESSING",
    "FISHING", "WINTERSFEASTCOOKING", "HERMITCRABSHOP", "SHELLWEAVER", "RABBITKINGSHOP", "WANDERINGTRADERSHOP",
    "WAGPUNK_WORKSTATION", "TURFCRAFTING", "MASHTURFCRAFTING", "SPIDERCRAFT", "ROBOTMODULECRAFT", "BOOKCRAFT",
    "LUNARFORGING", "SHADOWFORGING", "CARPENTRY", "WORMOFFERING", "KNIGHTOFFERING",
}

local function field_names(suffix)
    local names = {}
    for _, tech in ipairs(AVAILABLE_TECH) do names[tech] = tech:lower() .. suffix end
    return names
end

return {
    AVAILABLE_TECH = AVAILABLE_TECH,
    BONUS_TECH = { "SCIENCE", "MAGIC", "SEAFARING", "ANCIENT", "MASHTURFCRAFTING" },
    AVAILABLE_TECH_BONUS = field_names("_bonus"),
    AVAILABLE_TECH_TEMPBONUS = field_names("_tempbonus"),
    AVAILABLE_TECH_BONUS_CLASSIFIED = field_names("bonus"),
    AVAILABLE_TECH_TEMPBONUS_CLASSIFIED = field_names("tempbonus"),
    AVAILABLE_TECH_LEVEL_CLASSIFIED = field_names("level"),

    ---Fills in level 0 for every tech that `t` does not name.
    ---@param t table<string, integer>?
    ---@return table<string, integer> t
    Create = function(t)
        t = t or {}
        for i = 1, #AVAILABLE_TECH do
            local tech = AVAILABLE_TECH[i]
            t[tech] = t[tech] or 0
        end
        return t
    end,
}
