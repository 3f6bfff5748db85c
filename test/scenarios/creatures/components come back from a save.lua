local c = require("support/creatures")
local say = c.say

local PARTS = {
    "health", "hunger", "named", "knownlocations", "entitytracker", "leader", "follower", "scaler", "childspawner",
    "spawner", "herd", "petleash", "explosiveresist", "periodicspawner",
}
RegisterPrefabs(Prefab("keeper", function()
    local inst = c.quiet(nil, unpack(PARTS))
    inst.components.childspawner.childname = "keeper"
    inst.components.follower.maxfollowtime = 100
    return inst
end))

local chief, friend = Lab.spawn("keeper", 0, 0), Lab.spawn("keeper", 5, 0)
local parts = chief.components
parts.health:DeltaPenalty(0.25)
parts.health:DoDelta(-20)
parts.hunger:SetPercent(0.4)
parts.named:SetName("Chief")
parts.knownlocations:RememberLocation("well", Vector3(1, 2, 3))
parts.entitytracker:TrackEntity("friend", friend)
parts.leader:AddFollower(friend)
parts.scaler:SetScale(1.5)
parts.herd:AddMember(friend)
parts.petleash:SpawnPetAt(2, 0, 2, "keeper")
parts.explosiveresist:SetResistance(0.37)
parts.spawner:TakeOwnership(friend)
parts.childspawner:SetMaxChildren(3)
local child = parts.childspawner:SpawnChild()

chief, friend, child = Lab.reload(chief, friend, child)
parts = chief.components
say(parts.health.currenthealth, parts.health.penalty, parts.hunger.current, chief.name)
say(parts.knownlocations:GetLocation("well"), parts.scaler.scale, parts.explosiveresist:GetResistance())
say(parts.entitytracker:GetEntity("friend") == friend, friend.components.follower:GetLeader() == chief)
say(parts.herd.membercount, parts.petleash:GetNumPets(), parts.leader:CountFollowers(), parts.spawner.child == friend)
say(parts.childspawner.childreninside, parts.childspawner.childrenoutside[child] == child)
