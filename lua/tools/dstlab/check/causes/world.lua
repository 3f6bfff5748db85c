-- The clock, the weather and the whole world. Any subject can be there for them.
local Causes = require("dstlab/check/causes")
local Stage = require("dstlab/check/stage")

local SECOND, MOMENT, SPACING = 30, 3, 12
local DRAWS, SKEWED_DRAWS = 300, 40

local function add(name, doing, keys, forms, act)
    Causes.add(name, { doing = doing, keys = keys, forms = forms, phase = "world", of_world = true, alone = true,
        act = function(_, _, _, _, form)
            act(form)
            Lab.step(MOMENT)
        end })
end

add("phase", "moving $1 to $3", "phase phasechanged isday isdusk isnight iscaveday iscavenight startday startnight"
    .. " startdusk stopday stopnight clocktick enterdark enterlight", { "dusk", "night", "day" }, Lab.phase)

add("season", "moving $1 to $3", "season seasontick iswinter isspring issummer isautumn startwinter snowlevel",
    { "winter", "spring", "summer", "autumn" }, Lab.season)

add("moon", "passing a $3 moon with $1", "moonphase isfullmoon isnewmoon moonphasechanged2", { "full", "new" },
    function(form)
        TheWorld:PushEvent("ms_setmoonphase", { moonphase = form, iswaxing = form == "new" })
        Lab.phase("night")
    end)

add("rain", "letting rain $3 on $1", "israining iswet issnowing precipitation startrain stoprain weathertick",
    { "fall", "stop" }, function(form) TheWorld:PushEvent("ms_forceprecipitation", form == "fall") end)

add("day", "passing a day with $1", "cycles cycleschanged ms_cyclecomplete", nil, function()
    TheWorld:PushEvent("ms_nextcycle")
end)

local draw, skewed_draws, choose = math.random, 0, math.min

--- Any draw can come up, so the mods may be given the lowest or the highest of many, for a while.
local function lucky_draw(...)
    local value = draw(...)
    local function is_mods(level) return Causes.is_mods((debug.getinfo(level + 1, "f") or {}).func) end
    if skewed_draws == 0 or not (is_mods(2) or is_mods(3)) then return value end
    skewed_draws = skewed_draws - 1
    for _ = 1, DRAWS do value = choose(value, draw(...)) end
    return value
end

Causes.add("luck", { doing = "letting the mod's random numbers come out $3", keys = "", named = true,
    act = function(_, form)
        if math.random ~= lucky_draw then draw, math.random = math.random, lucky_draw end
        skewed_draws, choose = SKEWED_DRAWS, form == "low" and math.min or math.max
    end })

-- It saves starting a new trial. What fails after it is played again without it.
Causes.add("clear", { doing = "clearing the stage", keys = "", named = true, act = function()
    local player = Stage.player()
    for _, inst in ipairs(Stage.entities()) do
        local is_loose = inst:IsValid() and (inst.components.inventoryitem or not inst.entity:GetParent())
        if is_loose and inst.GUID > Stage.last_before_play and not inst:HasTag("player") then inst:Remove() end
    end
    skewed_draws = 0
    if player.components.health:IsHurt() then player.components.health:SetPercent(1) end
    Lab.step(1)
end })

Causes.add("idle", { doing = "running the world with no players", keys = "", phase = "world", named = true,
    act = function() Lab.step(4 * SECOND) end })

-- A recipe's test sees every potful, whatever is in it.
Causes.add("potfuls", { doing = "cooking each ingredient in a crock pot", keys = "", phase = "cook", named = true,
    act = function()
        local cooking = require("cooking")
        for _, cooker in ipairs(sortedKeys(cooking.recipes)) do
            local is_modded = Causes.is_mods(cooking.CalculateRecipe)
            for _, recipe in pairs(cooking.recipes[cooker]) do is_modded = is_modded or Causes.is_mods(recipe.test) end
            for _, name in ipairs(is_modded and cooker ~= "portablespicer" and sortedKeys(cooking.ingredients) or {}) do
                for _, filler in ipairs({ name, "berries", "meat" }) do
                    cooking.CalculateRecipe(cooker, { name, filler, filler, filler })
                end
            end
        end
    end })

Causes.add("scatter", { doing = "spawning the mod's prefabs", keys = "", phase = "spawn", named = true,
    act = function(_, names)
        local placed = 0
        for name in names:gmatch("[^\n]+") do
            Lab.spawn(name, Stage.at(60 + placed % SECOND * SPACING, 60 + math.floor(placed / SECOND) * SPACING))
            placed = placed + 1
        end
        Lab.step(2)
    end })

local function reload(_, overrides)
    require("dstlab/check/saving").write_all()
    if overrides then TheSim:SetPersistentString("../modoverrides.lua", overrides, false) end
    Lab.reload()
    Lab.step(SECOND / 2)
end

Causes.add("reload", { doing = "saving the world and loading it again", keys = "", named = true, act = reload })

-- The form is the text of another modoverrides.lua.
Causes.add("reconfigure", { doing = "loading the saved world with each option changed to its next value", keys = "",
    phase = "reload", named = true, act = reload })
