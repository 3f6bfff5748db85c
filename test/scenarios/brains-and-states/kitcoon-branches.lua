local B = require("support/branches")

local function Kitten(x, z)
    local kitten = Lab.spawn("kitcoon_forest", x, z)
    kitten.next_play_time = math.huge
    return kitten
end

local kit = Kitten(0, 0)
B.reach(kit, "^Priority/Wander", "wild, it wanders")
kit.is_being_named = true
B.reach(kit, "^Priority/StandStill", "it holds still to be named")
kit.is_being_named = nil
kit:PushEvent("epicscare", { duration = 1 })
B.reach(kit, "Should Panic/Panic", "a roar makes it panic")
B.reach(kit, "^Priority/Wander", "for a while")

local beast = B.marker(kit:GetPosition().x + 2, kit:GetPosition().z, "scarytoprey")
B.reach(kit, "^Priority/RunAway", "it runs from scary things")
B.clear(kit, beast)

kit = Kitten(0, 0)
kit.next_play_time = 0
local toy = B.marker(3, 0, "cattoy", "kitcoonfollowtoy")
toy:AddComponent("inspectable")
B.reach(kit, "play", "it goes for a toy")
Lab.out("which it reserves: " .. tostring(not toy:HasTag("cattoy")))
B.event(kit, "on_played_with", "and plays with")
B.place(toy, 9, 0)
B.reach(kit, "^Priority/Follow", "and follows when it rolls away")
B.clear(kit, toy)

kit = Kitten(0, 0)
local mate = Kitten(3, 0)
kit.next_play_time, mate.next_play_time = 0, 0
B.state(kit, "playful", "it plays with another kitcoon")
B.state(mate, "playful", "who joins in")
B.clear(kit, mate)

local den = Lab.spawn("kitcoonden", 0, 0)
kit = Kitten(20, 0)
den.components.kitcoonden:AddKitcoon(kit)
B.reach(kit, "^Priority/Leash", "far from its den, it runs home")
B.reach(kit, "^Priority/Wander", "and wanders there")
den.components.burnable:Ignite()
B.reach(kit, "Should Panic/Panic", "it panics when the den burns")
B.clear(kit, den)

local owner = B.sturdy_player(15, 0)
kit = Kitten(0, 0)
owner.components.leader:AddFollower(kit)
B.reach(kit, "Has Owner/Priority/Follow", "it follows its owner")
B.reach(kit, "Affection", "and waits beside them")
TUNING.CRITTER_NUZZLE_CHANCE, kit.sg.mem.prevnuzzletime = 1, -TUNING.CRITTER_NUZZLE_DELAY
B.place(owner, kit:GetPosition().x + 1.05, kit:GetPosition().z)
B.event(kit, "performaction", "to nuzzle them", 20)
TUNING.CRITTER_NUZZLE_CHANCE = 0

mate = Kitten(kit:GetPosition().x, 1.5)
kit.next_play_time, mate.next_play_time, mate.is_being_named = 0, 0, true
B.state(kit, "playful", "it plays beside a resting owner")
B.clear(mate)

local foe = B.dummy(kit:GetPosition().x + 1, kit:GetPosition().z)
foe.components.combat:SetTarget(owner)
B.event(kit, "critter_avoidcombat", "it notices a fight")
B.reach(kit, "Has Owner/Priority/Priority/RunAway", "backs away")
B.reach(kit, "Is Near Combat/FaceEntity", "and watches")
B.clear(foe)
B.reach(kit, "Has Owner/Priority/Follow", "until it is over")

local game = B.marker(kit:GetPosition().x + 2, kit:GetPosition().z)
game:AddComponent("minigame"):AddParticipator(owner, true)
B.reach(kit, "Watching Game/Priority/Follow", "it clears the field for its owner's minigame")
B.reach(kit, "Watching Game/Priority/FaceEntity", "watches it")
B.place(owner, kit:GetPosition().x + 1, kit:GetPosition().z)
B.reach(kit, "Watching Game/Priority/RunAway", "and keeps out of the players' way")
