local c = require("support/creatures")
local say = c.say
c.fix_dice(0.5)

local function walker(label, ...)
    local inst = c.loud(label, "locomotor", ...)
    MakeCharacterPhysics(inst, 10, 0.5)
    inst.prefab = label
    return inst, inst.components[(...)]
end

c.section("a hop")
local frog, embarker = walker("frog", "embarker")
local start = frog:GetPosition()
frog:ListenForEvent("done_embark_movement", function() embarker:Embark() end)
embarker:SetDisembarkActionPos(start.x + 10, 0)
embarker:StartMoving()
say(embarker:HasDestination())
Lab.step(30)
say(frog:GetPosition() - start, embarker:HasDestination())

c.section("a leash")
local dog, follower = walker("dog", "follower")
local master, leader = c.quiet("master", "leader")
leader:SetForceLeash()
follower:SetLeader(master)
c.put(master, 0, 100)
Lab.sleep(dog)
Lab.step(3)
say(math.sqrt(dog:GetDistanceSqToInst(master)))

c.section("an emergency")
RegisterPrefabs(Prefab("guard", function() return (c.quiet("guard")) end))
local _, hive = c.quiet("hive", "childspawner")
hive.childname, hive.emergencychildname, hive.canemergencyspawn = "guard", "guard", true
hive:SetMaxChildren(0)
hive:SetMaxEmergencyChildren(3)
for _ = 1, 3 do
    c.put(Lab.player(), 3)
    local guard = hive:TrySpawnEmergencyChild()
    say(guard, hive.maxemergencycommit, hive.emergencychildreninside, hive:NumEmergencyChildren())
end

c.section("the sea")
local pig, drownable = walker("pig", "drownable")
c.idle(pig)
Lab.step(1)
Lab.terrain("OCEAN_COASTAL", 180, 180, 220, 220)
pig.Transform:SetPosition(200, 0, 200)
say(drownable:IsOverWater(), drownable:GetFallingReason(), drownable:CheckDrownable())
drownable:OnFallInOcean(150, 0, 150)
drownable:WashAshore()
Lab.step(125)
say(pig:GetPosition(), drownable:ShouldDrown())
