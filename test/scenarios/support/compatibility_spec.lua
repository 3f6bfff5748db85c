-- Each scenario must print what the game's scripts printed when it was recorded:  dstlab test --compatibility
local spec = require("dstlab/spec")

--- A scenario that needs a mod or a flag cannot share this world.
local function can_run(source)
    local library = source:match("%-%- library: *(%S+)")
    local needs_more = source:find("%-%- mods:") or source:find("%-%- flags:")
    return (library or spec.library) == spec.library and not needs_more
end

local function lines_of(text)
    local lines = {}
    for line in text:gmatch("([^\n]*)\n") do
        lines[#lines + 1] = line
    end
    return lines
end

for _, file in ipairs(spec.files()) do
    local title = file:match("^(.*)%.expected$")
    local source = title and spec.read(title .. ".lua")
    if source and can_run(source) then
        it(title, function()
            local expected = lines_of(spec.read(file))
            local scenario = assert(loadstring(source, "@" .. title .. ".lua"))
            assert.same(expected, lines_of(spec.output(scenario)))
        end)
    end
end
