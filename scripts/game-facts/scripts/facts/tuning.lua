local write = require("facts/write")

local SUBJECTS = {
    {
        "characters",
        "^WILSON ^WILLOW ^WOLFGANG ^WENDY ^WX78 ^WICKERB ^WOODIE ^WES_ ^WAXWELL ^WATHGR ^WEBBER ^WINONA ^WARLY ^WORTOX "
            .. "^WORMWOOD ^WURT ^WALTER ^WANDA ^WONKEY ^ABIGAIL ^GHOST ^WOBY ^BERNIE ^WERE[BGM] ^BEAVER SKILL ^PLAYER "
            .. "^BATTLESONG ^INSPIRATION ^MIGHT ^DUMBBELL ^SLINGSHOT ^POCKETWATCH ^BOOK STARTING_ITEMS",
    },
    { "events", "^LAVAARENA ^QUAGMIRE ^YOT ^CARNIVAL WINTERS_?FEAST HALLOW ^CARRAT ^MINIGAME ^PILLOW ^KITCOON" },
    { "ocean", "OCEAN BOAT FISH ^MAST ^ANCHOR ^OAR WAVE ^SHARK ^SQUID ^GNARWAIL ^CRAB ^MALBAT ^HERMIT ^DOCK PIRATE" },
    { "rifts", "LUNAR RIFT PLANAR ^WAG ^ALTER GESTALT ^MOON THRALL ^VOIDCLOTH ^MUTATED ^ACID" },
    { "food", "CALORIES PERISH HUNGER ^HEALING FOOD COOK ^DRY ^SPICE SPOIL ^STALE _EAT" },
    { "sanity", "SANITY DAPPER ^CRAZ NIGHTMARE HAUNT" },
    { "plants", "GROW ^FARM SEED TREE ^BERRY MUSH ^PLANT FERTILI ^WEED ^SOIL NUTRIENT WITHER" },
    { "climate", "TEMP HEAT INSULAT MOISTURE WET RAIN WATERPROOF SEASON WINTER SUMMER SPRING AUTUMN SNOW STORM _SEG" },
    { "fire", "FIRE BURN FUEL LIGHT SMOLDER FLAMM" },
    { "equipment", "USES ^ARMOR ABSORPTION ^STACK_ ^REPAIR PROTOTYPER STAFF AMULET HAT_ DURAB" },
    { "combat", "DAMAGE HEALTH ATTACK TARGET AGGRO CHASE STUN _HIT" },
    { "movement", "SPEED DIST RANGE RADIUS" },
    { "spawning", "SPAWN REGEN RELEASE CHILDREN ENABLED HERD MATING LOOT CHANCE" },
    { "durations", "TIME DURATION PERIOD COOLDOWN DELAY _CD DAYS" },
    { "amounts" },
}

local tuning = write.globals_of("tuning").TUNING

-- tuning.lua puts the zeros back.
for _, levels in pairs(tuning.PROTOTYPER_TREES) do
    for tech, level in pairs(levels) do
        if level == 0 then levels[tech] = nil end
    end
end

for subject, names in orderedPairs(write.by_subject(write.sorted_keys(tuning), SUBJECTS)) do
    local values = {}
    for _, name in ipairs(names) do
        values[name] = tuning[name]
    end
    write.file("tuning/" .. subject .. ".lua", "The game's TUNING numbers: " .. subject .. ".")
    Lab.out("return " .. write.value(values))
end
