-- Tries the game's prefabs one after another in one world, and prints a line for each: its name, its outcome, and why
-- it failed. It stops once a failure may have spoilt the world; sweep-game.ts then starts a new one.
local Stock = require("stock")

local SECONDS_BY_SWEEP = { prefabs = 1, brains = 60 }

local asked_for_missing_code = false
local load_event_file = requireeventfile
rawset(_G, "requireeventfile", function(path)
    local module = load_event_file(path)
    asked_for_missing_code = asked_for_missing_code or module == nil
    return module
end)

local function try(action)
    return xpcall(action, function(problem)
        local trace = debug.traceback("", 2):gsub("%s+", " ")
        return tostring(problem):gsub("%s+", " ") .. "\t" .. trace
    end)
end

--- The player stays in the fight for the whole minute, and can still be hit.
local function add_player()
    local player = Lab.player("wilson", 46, 40)
    player.components.health:SetMinHealth(1)
    player:ListenForEvent("minhealth", function() player.components.health:SetPercent(1) end)
    return player
end

local function spawn_near_player(name)
    local player = add_player()
    local inst = Lab.spawn(name, 40, 40)
    if inst:IsValid() and inst.components.locomotor and inst.components.locomotor:IsAquatic() then
        Lab.terrain("ocean", 0, -200, 80, -100)
        inst.Transform:SetPosition(40, 0, -104)
        player.Transform:SetPosition(40, 0, -96)
    end
    return inst
end

---@return string outcome
---@return boolean spoilt
local function live(sweep, name)
    local inst
    asked_for_missing_code = false
    local ok, problem = try(function()
        inst = sweep == "brains" and spawn_near_player(name) or Lab.spawn(name, 40, 40)
    end)
    if not ok then
        return (asked_for_missing_code and "no server code\t" or "spawn\t") .. problem, false
    end
    local had_brain = inst.brainfn ~= nil
    local start, moved = had_brain and inst:GetPosition(), false
    ok, problem = try(function()
        for _ = 1, SECONDS_BY_SWEEP[sweep] do
            Lab.run(1)
            if not inst:IsValid() then
                return
            end
            moved = moved or start and inst:GetPosition():Dist(start) > 1
        end
    end)
    if not ok then
        return "live\t" .. problem, true
    end
    local brain = (had_brain or inst.brainfn) and ", brain" or ""
    return "ok" .. brain .. (moved and ", moved" or "") .. (inst:IsValid() and "" or ", gone"), false
end

---@param sweep "prefabs"|"brains"
---@param names? string[] without them, it lists every prefab that has a constructor
return function(sweep, names)
    Lab.out("started")
    if not names then
        return Lab.out(table.concat(Stock.all_prefabs(), "\n"))
    end
    for _, name in ipairs(names) do
        local before = Stock.newest_guid()
        local outcome, spoilt = "world", false
        if not Stock.is_world(name) then
            outcome, spoilt = live(sweep, name)
        end
        Lab.out(name .. "\t" .. outcome)
        if spoilt or not try(function() Stock.remove_newer_than(before) Lab.step(1) end) then
            return
        end
    end
end
