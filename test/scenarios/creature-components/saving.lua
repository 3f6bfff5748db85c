-- mods: test/fixtures/mods/keeper
local c = require("support/creatures")
local say = c.say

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
local child = parts.childspawner:SpawnChild()

chief, friend, child = Lab.reload(chief, friend, child)
parts = chief.components
say(parts.health.currenthealth, parts.health.penalty, parts.hunger.current, chief.name)
say(parts.knownlocations:GetLocation("well"), parts.scaler.scale, parts.explosiveresist:GetResistance())
say(parts.entitytracker:GetEntity("friend") == friend, friend.components.follower:GetLeader() == chief)
say(parts.herd.membercount, parts.petleash:GetNumPets(), parts.leader:CountFollowers(), parts.spawner.child == friend)
say(parts.childspawner.childreninside, parts.childspawner.childrenoutside[child] == child)
