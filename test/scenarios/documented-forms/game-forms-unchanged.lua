-- The game's forms beside which the documented-only ones live.
local critter, show = require("support/critter"), require("support/show")

show("not globals", rawget(_G, "FAILURE"), rawget(_G, "GoToPoint"), rawget(_G, "GetAction"))
FindItem = "a mod's own"
show("a global of the same name", FindItem)
show.try("another undeclared name", function() return _G.NoSuchThing end)
show("not actions", rawget(ACTIONS, "EXAMINE"), GetTableSize(ACTIONS))

local node = IfNode(function() return true end, "named", ActionNode(function() end))
show("IfNode", node.children[1].name, #node.children)

local inst, start = critter(0, 0), GetTick()
inst:StartThread(function()
    Sleep(1)
    show("Sleep pauses a thread", GetTick() - start >= 30)
end)
Lab.run(2)

show("Wander", Wander(inst, nil, 10, { minwalktime = 7 }).times.minwalktime)
require("giantutils")
show("GetWanderAwayPoint", GetWanderAwayPoint(Vector3(3, 0, 4)):Dist(Vector3(3, 0, 4)))

local player, actions = Lab.player("wilson", 20, 0), {}
player:CollectActions("SCENE", player, actions, true)
show("CollectActions on oneself", #actions)
