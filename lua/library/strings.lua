local Shape = require("strings/shape")

local LARGE_SECTIONS = { NAMES = true, RECIPE_DESC = true, UI = true, SCRAPBOOK = true, SKILLTREE = true }

local small_sections

local function build_section(strings, name)
    if LARGE_SECTIONS[name] then
        strings[name] = Shape.build(name:lower())
    else
        small_sections = small_sections or Shape.build("sections")
        strings[name] = small_sections[name]
    end
    return rawget(strings, name)
end

---Each section is built when it is first read, which spares start-up tens of thousands of entries.
STRINGS = { ACTIONS = require("strings/actions"), CHARACTERS = Shape.build("characters") }
setmetatable(STRINGS, { __index = build_section })

for character, speech in pairs(STRINGS.CHARACTERS) do
    Shape.defer(speech, function(target) Shape.build("speech", target) end)

    -- It is also a module, which mods copy for characters of their own.
    local module = "speech_" .. (character == "GENERIC" and "wilson" or character:lower())
    package.preload[module] = function() return Shape.force(speech) end
end
