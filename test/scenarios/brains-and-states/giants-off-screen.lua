local B = require("support/branches")
require("behaviours/beargeroffscreen")
require("giantutils")

local origin = Vector3(0, 0, 0)
Lab.out(("a wander point is %.0f away"):format(GetWanderAwayPoint(origin):Dist(origin)))

local nodes = {}
for i, corner in ipairs({ { -60, 0 }, { 60, -120 }, { 60, 120 } }) do
    nodes[i] = { x = corner[1], y = corner[2], cent = corner, neighbours = { i % 3 + 1 } }
end
local real_nodes = TheWorld.topology.nodes
local giant = B.marker(-85, 0)
local roam = BeargerOffScreen(giant)
TheWorld.topology.nodes = nodes
roam:Visit()
TheWorld.topology.nodes = real_nodes

local function Tree(x, z)
    local tree = B.marker(x, z, "tree")
    tree:AddComponent("workable"):SetWorkLeft(5)
    return tree.components.workable
end
local in_the_way, aside = Tree(-75, 2), Tree(-75, 5)
local inside = true
for stride = 1, 25 do
    roam.waittime = 0
    roam:Visit()
    local here = giant:GetPosition()
    if stride <= 3 then Lab.out(("stride %d ends at %.0f"):format(stride, here.x)) end
    inside = inside and (stride <= 3 or here.x <= 60 and math.abs(here.z) <= here.x + 60)
end
Lab.out("it stays in its territory: " .. tostring(inside))
Lab.out(("work left in the tree on its path: %d, beside it: %d"):format(in_the_way.workleft, aside.workleft))

Lab.terrain("void", 180, -120, 420, 120)
Lab.terrain("land", 296, -4, 304, 4)
Lab.out("on an island there is no wander point: " .. tostring((GetWanderAwayPoint(Vector3(300, 0, 0)))))
