-- Lab's clock, seasons, waiting and terrain.
local function complaint(...)
    return (select(2, pcall(...)):gsub("^.-:%d+: ", ""))
end

local start = GetTick()
Lab.step()
Lab.step(4)
Lab.run(1.5)
Lab.out("ticks " .. GetTick() - start)

local rung = false
TheWorld:DoTaskInTime(0.5, function() rung = "ring" end)
Lab.out(string.format("waited for %s, %d ticks", Lab.wait(function() return rung end)))
start = GetTick()
Lab.out(complaint(Lab.wait, function() return false end, 2, "a miracle") .. ", " .. GetTick() - start .. " ticks")

for _, phase in ipairs({ "night", "dusk", "day" }) do
    Lab.phase(phase)
    Lab.out(TheWorld.state.phase)
end
Lab.season("winter")
Lab.out(TheWorld.state.season)
Lab.out(complaint(Lab.phase, "noon"))

local map = TheWorld.Map
for _, corner in ipairs({ { -500, -500 }, { 500, 500 } }) do
    Lab.out("land " .. tostring(map:IsPassableAtPoint(corner[1], 0, corner[2])))
end
Lab.terrain("ocean", 40, 40, 20, 20)
Lab.out("ocean " .. tostring(map:IsOceanAtPoint(30, 0, 30)) .. " " .. tostring(map:IsOceanAtPoint(50, 0, 30)))
Lab.terrain("marsh", 0, 0)
Lab.out("marsh " .. tostring(map:GetTileAtPoint(0, 0, 0) == WORLD_TILES.MARSH))
Lab.out(complaint(Lab.terrain, "lava lamp", 0, 0))
