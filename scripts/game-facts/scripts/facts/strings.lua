-- Records the keys of STRINGS and none of its text, in the notation that lua/library/strings/shape.lua reads.
local write = require("facts/write")

local function add_shape(words, node)
    local plain = 0
    while type(node[plain + 1]) == "string" do
        plain = plain + 1
    end
    if plain > 0 then words[#words + 1] = "#" .. plain end
    for _, key in ipairs(write.sorted_keys(node)) do
        local counted = type(key) == "number" and key >= 1 and key <= plain
        if not counted and tostring(key):find("^[%w_]+$") then
            local nested = type(node[key]) == "table"
            words[#words + 1] = key .. (nested and "{" or "")
            if nested then table.insert(add_shape(words, node[key]), "}") end
        end
    end
    return words
end

local function record(name, node)
    write.file("strings/keys/" .. name .. ".lua", "Keys of STRINGS: " .. name .. ".")
    Lab.out("return [[\n" .. write.wrap(add_shape({}, node), "") .. "\n]]")
end

local rest = shallowcopy(STRINGS)
record("speech", rest.CHARACTERS.GENERIC)
for _, section in ipairs({ "NAMES", "RECIPE_DESC", "UI", "SCRAPBOOK", "SKILLTREE" }) do
    record(section:lower(), rest[section])
    rest[section] = nil
end
rest.ACTIONS, rest.SKIN_DESCRIPTIONS, rest.SKIN_NAMES, rest.SKIN_QUOTES = nil, {}, {}, {}
rest.CHARACTERS = nil
record("sections", rest)

local characters = {}
for character in pairs(STRINGS.CHARACTERS) do
    characters[character] = {}
end
record("characters", characters)
