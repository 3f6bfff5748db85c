local shape = require("strings/shape")

local function deferred(keys)
    return shape.defer({}, function(target) shape.build(keys, target) end)
end

STRINGS = shape.build("sections")
STRINGS.ACTIONS = require("strings/actions")
for _, section in ipairs({ "NAMES", "RECIPE_DESC", "UI", "SCRAPBOOK", "SKILLTREE" }) do
    STRINGS[section] = deferred(section:lower())
end
for character in pairs(STRINGS.CHARACTERS) do
    STRINGS.CHARACTERS[character] = deferred("speech")
end

-- Each character's speech is also a module, which mods copy for characters of their own.
for character, speech in pairs(STRINGS.CHARACTERS) do
    local module = "speech_" .. (character == "GENERIC" and "wilson" or character:lower())
    package.preload[module] = function() return shape.force(speech) end
end
