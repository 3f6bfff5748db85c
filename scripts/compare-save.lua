-- Saves a real world again, and lists how the result differs from the real server's file. See docs/internals/saves.md.
--   dstlab run --game GAME --save PATH --players 0 --scenario scripts/compare-save.lua
-- luacheck: read globals SaveGame
local SAME_PLACE, SAME_NUMBER = 0.01, 0.0011
local differences = {}

local function read_save()
    local text
    local file = TheNet:GetWorldSessionFile(TheWorld.meta.session_identifier)
    TheSim:GetPersistentString(file, function(_, saved) text = saved end)
    return require("dstlab/serialised").read(text)
end

local function note(path, owner, before, after)
    local known = differences[path] or { count = 0, owner = owner, before = before, after = after }
    known.count = known.count + 1
    differences[path] = known
end

--- An entity's id is new in each save, so a reference is compared by the place of what it refers to.
local function places_by_id(save)
    local places = {}
    for prefab, records in pairs(save.ents) do
        for _, record in ipairs(records) do
            if record.id then places[record.id] = ("%s at %.0f %.0f"):format(prefab, record.x, record.z) end
        end
    end
    return places
end

local old = read_save()
SaveGame(true)
local new = read_save()
local old_places, new_places = places_by_id(old), places_by_id(new)

local function unpacked(value)
    local is_packed = type(value) == "string" and value:find("^AQAAABAAAA")
    return is_packed and require("dstlab/serialised").read(TheSim:DecodeAndUnzipString(value)) or value
end

local function compare(path, owner, before, after)
    before, after = unpacked(before), unpacked(after)
    if type(before) == "table" and type(after) == "table" then
        local function step(key)
            return path .. "." .. (type(key) == "number" and "#" or tostring(key):gsub("^%u%u_.*", "USER"))
        end
        for key, value in pairs(before) do compare(step(key), owner, value, after[key]) end
        for key, value in pairs(after) do
            if before[key] == nil then compare(step(key), owner, nil, value) end
        end
    elseif type(before) == "number" and type(after) == "number" then
        local is_same_reference = old_places[before] and old_places[before] == new_places[after]
        if math.abs(before - after) > SAME_NUMBER and not is_same_reference then
            note(path .. (math.abs(before - after) <= 1 and " (by 1 or less)" or ""), owner, before, after)
        end
    elseif before ~= after then
        note(path, owner, before, after)
    end
end

local function take_nearest(records, to, within)
    local best
    for index, record in pairs(records) do
        local distance = math.abs(record.x - to.x) + math.abs(record.z - to.z)
        if distance < within then best, within = index, distance end
        if distance == 0 then break end
    end
    return best and table.remove(records, best)
end

local total = 0
for prefab, records in pairs(old.ents) do
    local others, moved = new.ents[prefab] or {}, {}
    total = total + #records
    for _, record in ipairs(records) do
        local other = take_nearest(others, record, SAME_PLACE)
        if other then compare("ents", prefab, record, other) else table.insert(moved, record) end
    end
    for _, record in ipairs(moved) do
        local other = take_nearest(others, record, math.huge)
        if other then compare("ents", prefab, record, other) else note("lost " .. prefab, prefab) end
    end
end
for prefab, records in pairs(new.ents) do
    for _ in ipairs(records) do note("new " .. prefab, prefab) end
end
old.ents, new.ents = nil, nil
compare("save", "world", old, new)

local lines = {}
for path, found in pairs(differences) do
    local function show(value) return type(value) == "table" and "{...}" or tostring(value):sub(1, 20) end
    local example = ("%s: %s -> %s"):format(found.owner, show(found.before), show(found.after))
    table.insert(lines, ("%-70s %5d  %s"):format(path, found.count, example))
end
table.sort(lines)
Lab.out(table.concat(lines, "\n"))
Lab.out(total .. " records")
