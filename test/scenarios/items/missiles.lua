-- Projectiles, explosives and salves.
local T = require("support/items")
T.ignored.newcombattarget, T.ignored.healthdelta, T.ignored.pre_health_setval = true, true, true

local function fighter(label, x)
    local inst = T.thing(label, "health", "combat", "inventory")
    inst.Transform:SetPosition(x, 0, 0)
    return inst
end
local archer, deer = fighter("archer", 0), fighter("deer", 5)

RegisterPrefabs(Prefab("test_arrow", function()
    local inst = T.thing("arrow", "projectile")
    inst.entity:AddPhysics():SetMass(1)
    local projectile = inst.components.projectile
    projectile:SetSpeed(30)
    projectile:SetRange(12)
    projectile:SetOnThrownFn(T.spy("thrown"))
    projectile:SetOnPreHitFn(T.spy("prehit"))
    projectile:SetOnHitFn(T.spy("hit"))
    projectile:SetOnMissFn(T.spy("miss"))
    projectile:SetOnCaughtFn(T.spy("caught"))
    return inst
end))

local bow, it = T.subject("weapon", "inventoryitem", "equippable")
bow:SetRange(20)
bow:SetProjectile("test_arrow")
bow:SetOnProjectileLaunch(T.spy("launch"))
bow:SetOnProjectileLaunched(T.spy("launched"))
bow:SetOnAttack(T.spy("onattack"))
archer.components.inventory:Equip(it)
bow:LaunchProjectile(archer, deer)
T.wait(0.5)
T.say("health", deer.components.health.currenthealth)
deer.Transform:SetPosition(18, 0, 0)
bow:LaunchProjectile(archer, deer)
T.wait(1)

local arrow = T.traced(SpawnPrefab("test_arrow"), "projectile")
arrow:SetCanCatch(true)
arrow:SetLaunchOffset(Vector3(1, 2, 0))
arrow:Throw(archer, deer, archer)
arrow:IsThrown()
arrow:Catch(deer)

local lob
lob, it = T.subject("complexprojectile")
it.entity:AddPhysics():SetMass(1)
lob:SetOnLaunch(T.spy("launch"))
lob:SetOnHit(T.spy("hit"))
lob:SetGravity(-25)
for _, speed in ipairs({ 15, 3 }) do
    for _, high in ipairs({ true, false }) do
        lob.usehigharc = high
        lob:CalculateTrajectory(Vector3(0, 1, 0), Vector3(6, 0, 0), speed)
        T.say("velocity", lob.velocity)
    end
end
lob:CalculateMinimumSpeedForDistance(8)
lob:SetLaunchOffset(Vector3(1, 2, 0))
lob:SetTargetOffset(Vector3(0, 0.5, 0))
lob:CalculateMinimumSpeedForDistance(8)
lob:SetHorizontalSpeed(15)
lob:Launch(Vector3(6, 0, 0), archer)
lob:Hit(deer)

-- The flat test world has no docks to damage.
TheWorld.components.dockmanager = nil
local bomb
bomb, it = T.subject("explosive")
it.Transform:SetPosition(19, 0, 0)
local boulder = T.thing("boulder", "workable")
boulder.Transform:SetPosition(21, 0, 0)
bomb.explosivedamage, bomb.buildingdamage = 20, 3
bomb:SetOnExplodeFn(T.spy("explode"))
bomb:OnBurnt()
T.say("after", deer.components.health.currenthealth, boulder.components.workable.workleft, it)

local salve
salve, it = T.subject("healer")
salve:SetOnHealFn(T.spy("healed"))
salve:Heal(boulder, archer)
salve:Heal(deer, archer)
T.say("after", deer.components.health.currenthealth, it)
