-- Runs a subject in a situation: a world of stand-ins whose every answer follows from one seed.
local StandIn = require("support/stand-in")
local answers = require("support/stand-in-answers")

local situations = {}

local WORLD_OBJECTS = { "TheWorld", "TheNet", "TheSim", "TheInput", "TheFocalPoint", "ThePlantRegistry",
    "CLOSEINSPECTORUTIL" }
local WORLD_TABLES = { "ThePlayer", "AllRecipes", "PROTOTYPER_DEFS" }
local WORLD_FUNCTIONS = { "BufferedAction", "CanEntitySeeTarget", "FindEntity", "FindEntityToDraw",
    "FindVirtualOceanEntity", "GetActionFailString", "GetDescription", "GetGameModeProperty", "GetRandomMinMax",
    "GetString", "GetTime", "GetValidRecipe", "GetWobyCourierChestPosition", "IsEntityDead", "IsSpecialEventActive",
    "IsTeleportingPermittedFromPointToPoint", "IsInValidHermitCrabDecorArea", "DecayCharlieResidueIfItExists",
    "DecayCharlieResidueAndGoOnCooldownIfItExists", "LaunchAt", "SpawnPrefab", "weighted_random_choice" }

-- The two libraries word their labels differently, so a label stands for its key and its placeholders.
local function keyed(labels, path)
    if type(labels) == "string" then
        local placeholders = {}
        for placeholder in labels:gmatch("%b{}") do placeholders[#placeholders + 1] = placeholder end
        return path .. table.concat(placeholders)
    end
    local copy = {}
    for key, label in pairs(labels) do copy[key] = keyed(label, path .. "." .. key) end
    return copy
end

-- Short lists in place of the enumerations: more situations match, and `pairs` has one order on every VM.
local ENUMERATIONS = {
    EQUIPSLOTS = setmetatable({ "hands", "head" }, { __index = EQUIPSLOTS }),
    FOODGROUP = { { name = "OMNI", types = { "VEGGIE" } } },
    FOODTYPE = setmetatable({ "MEAT" }, { __index = FOODTYPE }),
    FORGEMATERIALS = { "lunarplant", "voidcloth" },
    FUELTYPE = setmetatable({ "BURNABLE", "CAVE" }, { __index = FUELTYPE }),
    LOCKTYPE = { "door", "maxwell" },
    MATERIALS = { "wood", "ice" },
    OCCUPANTTYPE = { "bird", "beast" },
    SPELLTYPES = { "shadow", "lunar" },
    TOOLACTIONS = { CHOP = true },
    TROPHYSCALE_TYPES = { "fish", "veggie" },
    UPGRADETYPES = setmetatable({ "spider", "mast" }, { __index = UPGRADETYPES }),
    CONSTRUCTION_PLANS = { thing = { { type = "other" }, { type = "thing" } }, other = { { type = "birdcage" } } },
}

local strings
local function replacements()
    strings = strings or { ACTIONS = keyed(STRINGS.ACTIONS, "ACTIONS") }
    local world = { STRINGS = setmetatable(strings, { __index = StandIn.new("STRINGS") }) }
    for name, members in pairs(ENUMERATIONS) do world[name] = members end
    for _, name in ipairs(WORLD_OBJECTS) do world[name] = StandIn.new(name, "part") end
    for _, name in ipairs(WORLD_TABLES) do world[name] = StandIn.new(name) end
    for _, name in ipairs(WORLD_FUNCTIONS) do world[name] = StandIn.callable(name) end
    return world
end

-- Copied with `pairs`: asking for a name that only the game has would end a run on the built-in library.
local saved = {}
for name, value in pairs(_G) do saved[name] = value end

local function conclude(effects, ok, ...)
    if not ok then return "error", ... end
    effects[#effects + 1] = "-> " .. StandIn.describe(...)
    return table.concat(effects, "; ")
end

--- What the subject does and returns, as one line; "error" and the message if it raises one.
function situations.run(subject, choose, observe)
    local effects = StandIn.begin(choose, observe)
    local world, random = replacements(), math.random
    for name, value in pairs(world) do rawset(_G, name, value) end
    rawset(_G, "CLIENT_REQUESTED_ACTION", ACTIONS[StandIn.ask("request", answers.REQUESTS)])
    rawset(math, "random", function() return StandIn.ask("random", answers.ROLLS, #effects) end)
    local outcome, message = conclude(effects, pcall(subject))
    rawset(math, "random", random)
    rawset(_G, "CLIENT_REQUESTED_ACTION", nil)
    for name in pairs(world) do rawset(_G, name, saved[name]) end
    return outcome, message
end

local PRIME = 67108859 -- under 2^26, so a square is exact
local hashes = {}
local function hash_of(text)
    local sum = 7
    for i = 1, #text do sum = (sum * 131 + text:byte(i)) % PRIME end
    hashes[text] = sum
    return sum
end

local YES_RATES = { 0.5, 0.2, 0.8, 0.5, 0.35, 0.65 }

--- The answers of situation number `seed`. Most things are there, or few functions would get far.
function situations.seeded(seed)
    local yes_rate, there_rate = YES_RATES[seed % #YES_RATES + 1], seed % 5 < 3 and 0.9 or 0.6
    return function(question, options, moment)
        local base = (hashes[question] or hash_of(question)) + moment * 7919
        local mixed = (base + seed * 1000003) % PRIME
        mixed = (mixed * mixed + base) % PRIME
        local roll = (mixed * mixed + seed) % PRIME / PRIME
        local first_rate = options.likely and there_rate or options.n == 2 and yes_rate or 1 / options.n
        if roll < first_rate then return 1 end
        return 2 + math.floor((roll - first_rate) / (1 - first_rate) * (options.n - 1))
    end
end

local DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"

--- A few characters that stand for a text.
function situations.digest(text, length, salt)
    local sum, digits = (hashes[text] or hash_of(text)) + (salt or 0) * 7919, ""
    for _ = 1, length do
        digits, sum = digits .. DIGITS:sub(sum % 36 + 1, sum % 36 + 1), math.floor(sum / 36)
    end
    return digits
end

--- One answer that differs from the seed's: three characters for the question, one for the option.
function situations.exception(question, moment, index)
    return situations.digest(question, 3, moment) .. DIGITS:sub(index, index)
end

--- The answers of a situation written as "SEED" or "SEED:EXCEPTIONS".
function situations.named(name)
    local seed, written = name:match("^(%d+):?(.*)$")
    local usual, exceptions = situations.seeded(tonumber(seed)), {}
    if written == "" then return usual end
    for key, digit in written:gmatch("(...)(.)") do exceptions[key] = DIGITS:find(digit, 1, true) end
    return function(question, options, moment)
        local index = exceptions[situations.digest(question, 3, moment)]
        return index and index <= options.n and index or usual(question, options, moment)
    end
end

return situations
