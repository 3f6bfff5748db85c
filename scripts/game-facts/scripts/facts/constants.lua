local write = require("facts/write")

local SUBJECTS = {
    { "input", "^KEY_ CONTROL ^MOUSE ^GESTURE ^MOVE_ ^DOUBLE_CLICK ^VIBRATION HAPTICS" },
    { "tiles", "^GROUND TILE ^OCEAN ^FALLOFF ^TERRAFORM" },
    { "events", "EVENT ^YOT HALLOW WINTERFOOD ^QUAGMIRE CARRAT" },
    { "colours", "COLOU?R ^GOLD$ ^GREY$ ^BLACK$ ^WHITE$ ^BROWN$ ^RED$ ^DARKGREY$" },
    { "crafting", "^TECH RECIPE INGREDIENT ^CRAFTING ^DEPLOY ^BUILDMODE MATERIALS ^UPGRADE" },
    { "characters", "CHARACTER ^PLAYER ^SKIN ^SKILLTREE ^SANITY ^WOBY ^BERNIE ^INSPECTACLES" },
    { "worldgen", "^LAYOUT ^NODE_ ^MAZE ^CA_ ^PLACE_ LEVEL ^ROAD LOCATION ^PLAYSTYLE ^WORLDPROG ^MAP_" },
    {
        "graphics",
        "^ANCHOR ^SCALEMODE ^LAYER ^ANIM ^FACING ^BLEND RENDER Sampler _MODE$ ^RESOLUTION SCREEN ATLAS FADE SORTORDER "
            .. "^FINALOFFSET _SCALE$ ^BACK_ ICONS ^Uniform ^PostProc ^Shade ^SCRAPBOOK MUSIC ^MINIMAP",
    },
    {
        "server",
        "SHARD SERVER ^COMMAND ^USER CHAT VOTE ^TEXT_FILTER LANGUAGE SAVE APPID ^PRIVACY ^INTENT ^TWITCH ^RESET ^IAP "
            .. "BETA ^VERBOSITY ^CLIENT ^POSTACT ^DEFAULT_ END_PREFABS ^INVENTORY_PROGRESS ^MIGRATION",
    },
    { "numbers", "PI2?$ ^DEGREES ^RADIANS ^FRAMES ^SQRT ^GOLDEN ^MAXUINT ^LUABIT" },
    { "gameplay" },
}

-- These hold the game's prose or addresses, or are filled in by other modules.
local LEFT_OUT = { BETA_INFO = true, CHARACTER_VIDEOS = true, GROUND_NAMES = true, TileGroups = true }

local constants, names = write.globals_of("constants"), {}
for _, name in ipairs(write.sorted_keys(constants)) do
    if type(constants[name]) ~= "function" and not LEFT_OUT[name] then names[#names + 1] = name end
end

for subject, members in orderedPairs(write.by_subject(names, SUBJECTS)) do
    write.file("constants/" .. subject .. ".lua", "The game's constants: " .. subject .. ".")
    for _, name in ipairs(members) do
        local value = subject == "tiles" and _G[name] or constants[name]
        Lab.out(name .. " = " .. write.value(value, "", #name + 3))
    end
end

write.file("map/lockandkey.lua", "What keeps the parts of a generated world in order.")
for _, name in ipairs({ "LOCKS_ARRAY", "LOCKS", "KEYS_ARRAY", "KEYS", "LOCKS_KEYS" }) do
    Lab.out(name .. " = " .. write.value(_G[name], "", #name + 3))
end
