-- A scenario: brings each of the game's networked prefabs to a client, takes it out of view and back, and removes it.
-- It prints those that fail, and then the counts. Net variables that differ are named in the log.
local Stock = require("stock")

local BATCH, TICKS = 40, 5

local player, client = Lab.join("wilson", 0, 0)
local counts = { reached = 0, hidden = 0, brief = 0, ["not networked"] = 0, ["fails on the server"] = 0, failed = 0 }

local function spawn(name, index)
    local before = Stock.newest_guid()
    local ok, inst = pcall(Lab.spawn, name, 20 + index % 7 * 5, math.floor(index / 7) * 5)
    if ok then return inst end
    Stock.remove_newer_than(before)
end

local function outcome_of(inst)
    if not inst then return "fails on the server" end
    if not inst.Network then return "not networked" end
    if not inst:IsValid() then return "brief" end
    return client:eval("return (...) ~= nil", inst) and "reached" or "hidden"
end

local function tour(names, outcomes)
    local spawned = {}
    for index, name in ipairs(names) do spawned[index] = spawn(name, index) or false end
    Lab.step(1)
    for index, inst in ipairs(spawned) do outcomes[index] = outcome_of(inst) end
    Lab.step(TICKS)
    for _, change in ipairs({ Lab.sleep, Lab.wake }) do
        for _, inst in ipairs(spawned) do
            if inst and inst:IsValid() then change(inst) end
        end
        Lab.step(2)
    end
end

local function try(names)
    local before, outcomes = Stock.newest_guid(), {}
    local ok, problem = pcall(tour, names, outcomes)
    local cleared, clearing_problem = pcall(function()
        Stock.remove_newer_than(before)
        Lab.step(2)
    end)
    if not pcall(Lab.step, 2) or not player:IsValid() then player = client:rejoin() end
    player.components.health:SetInvincible(true)
    if ok and cleared then
        for index, outcome in ipairs(outcomes) do
            counts[outcome] = counts[outcome] + 1
            if outcome == "hidden" then Lab.out(names[index] .. "\thidden") end
        end
    elseif #names == 1 then
        counts.failed = counts.failed + 1
        Lab.out(names[1] .. "\t" .. tostring(problem or clearing_problem))
    else
        local half = math.floor(#names / 2)
        try({ unpack(names, 1, half) })
        try({ unpack(names, half + 1) })
    end
end

local names = {}
for _, name in ipairs(Stock.all_prefabs()) do
    if not Stock.is_world(name) then names[#names + 1] = name end
end
for first = 1, #names, BATCH do try({ unpack(names, first, math.min(first + BATCH - 1, #names)) }) end
for _, outcome in ipairs(sortedKeys(counts)) do Lab.out(outcome .. ": " .. counts[outcome]) end
