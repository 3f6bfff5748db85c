local c = require("support/creatures")
local say = c.say

local function body(title, inst)
    local physics = inst.Physics
    say(title, physics:GetCollisionGroup(), physics:GetCollisionMask(), physics:GetMass(), physics:GetRadius(),
        c.tags(inst, "blocker"))
end

c.section("bodies")
for kind in ([[
    Inventory Projectile Character FlyingCharacter TinyFlyingCharacter GiantCharacter FlyingGiantCharacter Ghost
    TinyGhost Obstacle WaterObstacle SmallObstacle HeavyObstacle SmallHeavyObstacle Pond
]]):gmatch("%S+") do
    local inst = c.quiet(kind)
    _G["Make" .. kind .. "Physics"](inst, 2, 0.75)
    body(kind, inst)
    RemovePhysicsColliders(inst)
    body("  without colliders", inst)
    inst:Remove()
end
for kind in ([[
    Ghost FlyingCharacter Character GiantCharacter Obstacle WaterObstacle InventoryItem Inventory
]]):gmatch("%S+") do
    local inst = c.quiet(kind)
    MakeCharacterPhysics(inst, 10, 0.5)
    _G["ChangeTo" .. kind .. "Physics"](inst, 2, 0.75)
    body("to " .. kind, inst)
    inst:Remove()
end

c.section("passing through")
local giant = c.quiet("giant")
giant.physicsradiusoverride = 1.5
MakeGiantCharacterPhysics(giant, 100, 1.5)
c.idle(giant)
ToggleOffAllObjectCollisions(giant)
body("off", giant)
local bystander = c.quiet("bystander")
bystander:AddTag("character")
bystander:AddTag("locomotor")
c.put(bystander, 1)
ToggleOnAllObjectCollisionsAt(giant, giant:GetPosition().x, 0)
body("crowded", giant)
bystander:Remove()
Lab.step(20)
body("alone", giant)
say(CollisionMaskBatcher(giant):ClearCollidesWith(COLLISION.WORLD):CollidesWith(COLLISION.ITEMS).mask)

c.section("launches")
local item, thrower, catcher = c.quiet("item"), c.quiet("thrower"), c.quiet("catcher")
MakeInventoryPhysics(item)
c.put(catcher, -6, 2)
local function flight(title, launch, ...)
    c.put(item, 3, 4)
    local result = launch(item, ...)
    say(title, result, item:GetPosition() - thrower:GetPosition(), item.Physics:GetVelocity())
end
for _, dice in ipairs({ 0.1, 0.8 }) do
    c.fix_dice(dice)
    flight("Launch", Launch, thrower, 3)
    flight("Launch2", Launch2, thrower, 2, 3, 1, 0.5)
    flight("Launch2 aimed", Launch2, thrower, 2, 3, 1, 0.5, 6, 90)
    flight("LaunchAt", LaunchAt, thrower, catcher, 2, 1, 0.5, 10)
    flight("LaunchToXZ", LaunchToXZ, catcher:GetPosition().x, 2)
end

c.section("destruction")
for options = 0, 7 do
    local parts = ({ { "health", "combat" }, { "health", "combat", "locomotor" }, { "health" }, {} })[options % 4 + 1]
    local victim = c.quiet("victim", unpack(parts))
    DestroyEntity(victim, thrower, options > 3, options > 3)
    say(parts, victim:IsValid(), victim:HasTag("isdead"))
end

c.section("snow, hail and wear")
local hut = c.loud("hut")
MakeSnowCovered(hut)
SetLunarHailBuildupAmountLarge(hut)
local hail = hut.components.lunarhailbuildup
hail:DoLunarHailTick(true)
hail:SetBuildupPercent(1)
hail:DoWorkToRemoveBuildup(1)
hail:DoLunarHailTick(false)
say(c.tags(hut, "SnowCovered LunarBuildup"), hail:OnSave())
local blade, uses = c.quiet("blade", "finiteuses")
MakeForgeRepairable(blade, "steel", c.spy("broken"))
uses:Use(1)
say(blade:HasTag("forgerepairable_steel"))
uses:SetUses(0)
say(blade:HasTag("forgerepairable_steel"))

c.section("drowning")
local swimmer, drownable = c.loud("swimmer", "drownable", "health", "hunger")
swimmer.prefab = "swimmer"
drownable:SetCustomTuningsFn(function() return { HEALTH = 90, HUNGER = 20, HEALTH_PENALTY = 0.25 } end)
Lab.step(1)
say(drownable:ShouldDrown(), drownable:CheckDrownable())
drownable:PushTeleportPt(thrower, Vector3(1, 0, 2))
drownable:OnFallInOcean()
drownable:TakeDrowningDamage()
say(drownable.dest_x, drownable.dest_z)
