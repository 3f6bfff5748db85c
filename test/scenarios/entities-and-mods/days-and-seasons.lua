local show = require("support/show")

local state, watcher = TheWorld.state, CreateEntity()
local heard = {}
for var in ([[cycles phase isday isdusk isnight startday stopday startnight moonphase isfullmoon startfullmoon
    iscaveday season iswinter startwinter stopautumn]]):gmatch("%S+") do
    watcher:WatchWorldState(var, function(_, value) heard[#heard + 1] = var .. "=" .. tostring(value) end)
end
local function after(event, data)
    heard = {}
    TheWorld:PushEvent(event, data)
    local at_once = #heard
    Lab.step(2)
    show(event, at_once, table.concat(heard, " "))
end

show("start", TheWorld.prefab, TheWorld.worldprefab, TheWorld:HasTag("forest"), TheWorld.ismastersim, state.season,
    state.remainingdaysinseason, state.seasonprogress, state.phase, state.moonphase)
after("ms_nextphase")
after("ms_setphase", "night")
after("ms_setmoonphase", { moonphase = "full", iswaxing = false })
after("ms_nextcycle")
after("ms_setseason", "winter")
show("winter", state.remainingdaysinseason, state.temperature < 25, TheWorld.net.components.clock:OnSave().segs)
after("ms_setclocksegs", { day = 0, dusk = 12, night = 4 })
show("until", math.floor(TheWorld.net.components.clock:GetTimeUntilPhase("night")))
after("ms_setseasonlength", { season = "winter", length = 4 })
show("short winter", state.winterlength, state.remainingdaysinseason)
after("ms_retreatseason")
show("back", state.season, state.remainingdaysinseason, state.elapseddaysinseason)
after("ms_setseasonsegmodifier", { day = 2, dusk = 1, night = 0 })
show("no night", TheWorld.net.components.clock:OnSave().segs)
after("ms_setseasonsegmodifier", { day = 1, dusk = 1, night = 1 })
watcher:Remove()

for _ = 1, 45 do
    TheWorld:PushEvent("ms_nextcycle")
    Lab.step(2)
    local segs = TheWorld.net.components.clock:OnSave().segs
    show("day " .. state.cycles, segs.day, segs.dusk, segs.night, state.moonphase, state.iswaxingmoon, state.season,
        state.seasonprogress, state.remainingdaysinseason)
end

TheWorld.net:LongUpdate(TUNING.TOTAL_DAY_TIME * 0.99)
Lab.step(2)
show("skipped", state.phase, math.floor(state.time * 100), TheSim:GetLightAtPoint(0, 0, 0) < 0.05)
