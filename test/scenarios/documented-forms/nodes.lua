-- library: built-in
-- luacheck: read globals BehaviorNode FAILURE Doaction GoToEntity GoToPoint AttackTarget FindTarget FindFood FindItem
-- Each node that only the documentation has, run to its end.
local critter, show = require("support/critter"), require("support/show")

local function finish(node)
    return (Lab.wait(function()
        node:Visit()
        return node.status ~= RUNNING and node.status
    end, 20, node.name .. " to end"))
end

local inst, flint = critter(0, 0), Lab.spawn("flint", 10, 0)

local Fussy = Class(BehaviorNode, function(self) BehaviorNode._ctor(self, "Fussy") end)
function Fussy:Visit() self.status = FAILURE end
show("FAILURE lets a selector go on", finish(SelectorNode({ Fussy(), ActionNode(function() end) })))

show("GoToEntity", finish(GoToEntity(inst, function() return flint end, 3)),
    inst:IsNear(flint, 3), inst:IsNear(flint, 2))
show("GoToEntity, no target", finish(GoToEntity(inst, function() end, 3)))
show("GoToPoint", finish(GoToPoint(inst, function() return Vector3(0, 0, 5) end)),
    inst:GetDistanceSqToPoint(0, 0, 5) < 1)
show("GoToPoint, no point", finish(GoToPoint(inst, function() end)))

local function is_flint(item) return item.prefab == "flint" end
Lab.spawn("log", 1, 5)
show("FindItem, out of range", finish(FindItem(inst, is_flint, 5)))
show("FindItem", finish(FindItem(inst, is_flint, 20)), flint.components.inventoryitem.owner == inst)

local berries, meat = Lab.spawn("berries", 10, 2), Lab.spawn("meat", 14, 0)
show("FindFood", finish(FindFood(inst, { "edible_MEAT" }, 10)), meat:IsValid(), berries:IsValid())
show("FindFood, none left", finish(FindFood(inst, { "edible_MEAT" }, 10)))
show("Doaction", finish(Doaction(inst, function() return ACTIONS.EAT(berries) end)), berries:IsValid())

local friend, foe = critter(12, 4), critter(18, 4)
foe:AddTag("foe")
show("FindTarget, all refused", finish(FindTarget(inst, 20, function() return false end)))
show("FindTarget", finish(FindTarget(inst, 20, nil, { "foe" })), inst.components.combat.target == foe)
friend.components.health:SetMaxHealth(20)
show("AttackTarget", finish(AttackTarget(inst, function() return friend end)), friend.components.health:IsDead())
show("AttackTarget, no target", finish(AttackTarget(inst, function() end)))

local start = GetTime()
show("Sleep", finish(Sleep(inst, function() return 2 end)), math.floor(GetTime() - start + 0.5))
foe:AddComponent("sleeper")
Sleep(foe, 5):Visit()
show("Sleep, with a sleeper", foe.components.sleeper:IsAsleep())

local ran = false
show("IfNode of two", finish(IfNode(function() return true end, ActionNode(function() ran = true end))), ran)
local times = Wander(inst, Vector3(0, 0, 0), 10, 2, 5).times
show("Wander", times.minwalktime, times.randwalktime)

local walker = critter(-20, 0)
walker.behaviourtree:AddNode("stroll", GoToPoint(walker, Vector3(-26, 0, 0)))
Lab.run(6)
show("AddNode", walker:GetDistanceSqToPoint(-26, 0, 0) < 1)
