local c = require("support/creatures")
local say = c.say
c.fix_dice(0.5)

for _, name in ipairs({ "cub", "nugget", "nugget_cooked", "pelt" }) do
    RegisterPrefabs(Prefab(name, function() return (c.quiet(name, "knownlocations")) end))
end

c.section("loot")
local inst, dropper = c.loud("beast", "lootdropper", "burnable")
inst.prefab = "beast"
SetSharedLootTable("beast", { { "pelt", 1 }, { "tooth", 0.4 }, { "claw", 0.6 } })
dropper:SetLoot({ "nugget" })
dropper:AddIfNotChanceLoot("dust")
dropper:AddChanceLoot("gem", 0.1)
say(dropper:GenerateLoot())
dropper:SetChanceLootTable("beast")
dropper:AddRandomLoot("rare", 1)
dropper:AddRandomLoot("common", 3)
dropper.numrandomloot = 2
say(dropper:GenerateLoot(), dropper:GetAllPossibleLoot())
local recipe = { ingredients = { { type = "pelt", amount = 3 }, { type = "nugget", amount = 1 } } }
say(dropper:GetRecipeLoot(recipe), dropper:GetFullRecipeLoot(recipe))
inst.muted = { onignite = true }
local function drop(title)
    say(title)
    dropper:DropLoot(nil, { "nugget", "pelt" })
end
drop("cold")
inst.components.burnable:Ignite()
drop("burning")
for _, tag in ipairs({ "tree", "structure", "hive" }) do
    inst:AddTag(tag)
    drop(tag)
    inst:RemoveTag(tag == "tree" and tag or "none")
end
inst.components.burnable:Extinguish()
inst:AddTag("burnt")
drop("burnt")
MakeObstaclePhysics(inst, 1)
local pebble = c.quiet("pebble")
MakeInventoryPhysics(pebble)
c.fix_dice(0.3)
dropper:FlingItem(pebble)
say(pebble:GetPosition() - inst:GetPosition(), pebble.Physics:GetVelocity())
c.fix_dice(0.5)

c.section("a den")
local den, children = c.loud("den", "childspawner")
children.childname = "cub"
for _, setter in ipairs({
    "SetOccupiedFn", "SetVacateFn", "SetSpawnedFn", "SetGoHomeFn", "SetOnAddChildFn", "SetOnChildKilledFn",
    "SetOnTakeOwnershipFn",
}) do
    children[setter](children, c.spy(setter))
end
local function census() say(children.childreninside, children.numchildrenoutside, children:IsFull()) end
children:SetMaxChildren(2)
children:SetSpawnPeriod(5)
children:SetRegenPeriod(5)
local cubs = children:ReleaseAllChildren()
census()
say(cubs[1].components.homeseeker:GetHome(), cubs[1].components.knownlocations:GetLocation("home") == den:GetPosition())
say(children:GoHome(cubs[1]))
cubs[2]:PushEvent("death")
census()
children:StartSpawning()
for _ = 1, 3 do
    Lab.step(226)
    census()
end
den:Remove()

c.section("a house")
local _, spawner = c.quiet("house", "spawner")
for _, setter in ipairs({ "SetOnSpawnedFn", "SetOnKilledFn", "SetOnOccupiedFn", "SetOnVacateFn" }) do
    spawner[setter](spawner, c.spy(setter))
end
spawner:Configure("cub", 1)
Lab.step(2)
say(spawner:IsOccupied(), spawner:GoHome(spawner.child), spawner:IsOccupied(), spawner.child:IsInLimbo())
say(spawner:ReleaseChild(), spawner.child.components.homeseeker and spawner.child.components.homeseeker:HasHome())
spawner.child:Remove()
say(spawner:IsSpawnPending(), spawner:OnSave())
Lab.step(32)

c.section("droppings")
local _, periodic = c.quiet("cow", "periodicspawner")
periodic:SetPrefab("pelt")
periodic:SetRandomTimes(1, 1)
periodic:SetDensityInRange(5, 2)
periodic:SetOnSpawnFn(c.spy("dropped"))
periodic:Start()
Lab.step(200)
periodic:SetOnlySpawnOffscreen(true)
say(periodic:TrySpawn())
c.fix_dice(0.2)
periodic:SetRandomTimes(12, 5)
periodic:SetOnlySpawnOffscreen(false)
periodic:SetSpawnTestFn(function() return false end)
say(periodic:TrySpawn())
