-- A day in the life of a forager:  dstlab run mods/forager --scenario mods/forager/demo.lua
local start = GetTime()
local function Tell(text, ...)
    Lab.out(("%5.1f s  "):format(GetTime() - start) .. text:format(...))
end

local function Place(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    return ("(%d, %d)"):format(math.floor(x + 0.5), math.floor(z + 0.5))
end

local function BerriesAtHome()
    local count = 0
    for _, item in ipairs(TheSim:FindEntities(0, 0, 0, 3, { "_inventoryitem" }, { "INLIMBO" })) do
        if item.prefab == "berries" then count = count + item.components.stackable:StackSize() end
    end
    return count
end

local function IsDoing(inst, state_tag)
    return function() return inst.sg:HasStateTag(state_tag) end
end

local forager = Lab.spawn("forager", 0, 0)
Lab.spawn("berrybush", 7, 0)
Lab.spawn("berrybush", 6, 8)
Lab.spawn("berrybush", -12, 5)
Tell("A forager makes its home at %s, among three berry bushes.", Place(forager))

forager:ListenForEvent("picksomething", function(_, data) Tell("It picks the bush at %s.", Place(data.object)) end)
forager:ListenForEvent("dropitem", function()
    Tell("It carries the berries home. The hoard holds %d.", BerriesAtHome())
end)
Lab.wait(function() return BerriesAtHome() == 3 end, 90, "the hoard to fill")

Lab.run(2)
local x, _, z = forager.Transform:GetWorldPosition()
local player = Lab.player("wilson", x + 3, z)
Tell("Wilson turns up at %s.", Place(player))
Lab.wait(IsDoing(forager, "running"), 5, "the forager to bolt")
Tell("The forager bolts.")
Lab.wait(function() return not forager:IsNear(player, 10) end, 10, "the forager to get away")
Tell("It is safe at %s.", Place(forager))

player:Remove()
Tell("Wilson leaves.")
Lab.wait(function() return forager:GetDistanceSqToPoint(0, 0, 0) < 4 ^ 2 end, 30, "the forager to come home")
Tell("It creeps back to its hoard.")

Lab.phase("night")
Tell("Night falls.")
Lab.wait(IsDoing(forager, "sleeping"), 30, "the forager to doze off")
Tell("It falls asleep, %d berries richer.", BerriesAtHome())
