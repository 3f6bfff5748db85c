local B = require("support/branches")

local owner = B.sturdy_player(20, 0)
owner.components.health.fire_damage_scale = 0
local pet = Lab.spawn("lavae_pet", 0, 0)
owner.components.leader:AddFollower(pet)
B.reach(pet, "Follow", "it follows a distant owner")
B.expect("until it is near", function() return pet:IsNear(owner, 5) and pet.sg:HasStateTag("idle") end)
B.expect("and then faces them", function()
    return DiffAngle(pet.Transform:GetRotation(), pet:GetAngleToPoint(owner:GetPosition())) < 1
end)

TUNING.CRITTER_NUZZLE_CHANCE = 1
B.place(owner, pet:GetPosition().x + 0.9, pet:GetPosition().z)
B.reach(pet, "Owner Is Close", "it notices an owner who comes close")
B.state(pet, "nuzzle", "and, well fed, nuzzles them", 20)
B.clear(owner)

Lab.give(pet, "ash")
B.event(pet, "oneat", "it eats what it is given")

pet.components.hunger:SetPercent(0.04)
local ash = Lab.spawn("ash", pet:GetPosition().x + 6, pet:GetPosition().z)
B.reach(pet, "STARVING BABY ALERT!", "starving, it looks for food")
B.expect("picks up ash", function() return ash:IsInLimbo() end)
B.event(pet, "oneat", "and eats it")

pet.components.hunger:SetPercent(0.04)
local kindling = B.marker(pet:GetPosition().x + 6, pet:GetPosition().z, "canlight")
B.state(pet, "nuzzle", "with no ash about, it nuzzles something that burns")
Lab.out("that being " .. tostring(pet:GetBufferedAction().target == kindling))

pet.components.hunger:SetPercent(1)
pet.components.hauntable:Panic(3)
B.reach(pet, "PanicTrigger/Panic", "haunted, it panics")
B.clear(pet, kindling)

pet = Lab.spawn("lavae_pet", 0, 0)
local pocket = B.marker(30, 0, "pocketdimension_container")
pocket:AddComponent("leader"):AddFollower(pet)
Lab.run(3)
Lab.out("it does not follow a pocket dimension: " .. tostring(pet:GetDistanceSqToPoint(0, 0, 0) < 1))
