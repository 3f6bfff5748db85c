local shape = require("strings/shape")

local LARGE_SECTIONS = { NAMES = true, RECIPE_DESC = true, UI = true, SCRAPBOOK = true, SKILLTREE = true }

local small_sections

local function build_section(strings, name)
    if LARGE_SECTIONS[name] then
        strings[name] = shape.build(name:lower())
    else
        small_sections = small_sections or shape.build("sections")
        strings[name] = small_sections[name]
    end
    return rawget(strings, name)
end

---Each section is built when it is first read, which spares start-up tens of thousands of entries.
STRINGS = { ACTIONS = require("strings/actions"), CHARACTERS = shape.build("characters") }
setmetatable(STRINGS, { __index = build_section })

for character, speech in pairs(STRINGS.CHARACTERS) do
    shape.defer(speech, function(target) shape.build("speech", target) end)

    -- It is also a module, which mods copy for characters of their own.
    local module = "speech_" .. (character == "GENERIC" and "wilson" or character:lower())
    package.preload[module] = function() return shape.force(speech) end
end
