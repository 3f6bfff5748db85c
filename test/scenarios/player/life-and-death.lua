-- A player's body: what it starts as, how it reacts, and dying, haunting and coming back.
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local components = player.components
Lab.step(2)

local function has(tags)
    local found = {}
    for tag in tags:gmatch("%S+") do found[#found + 1] = player:HasTag(tag) and tag or nil end
    return table.concat(found, " ")
end

local function story(title, seconds, event)
    local states = {}
    local function note(_, data) states[#states + 1] = data.statename ~= "funnyidle" and data.statename or nil end
    player.sg:GoToState("idle")
    player:ListenForEvent("newstate", note)
    event()
    Lab.run(seconds)
    player:RemoveEventCallback("newstate", note)
    say(title .. ":", table.concat(states, " "))
end

say(has("player character scarytoprey trader bearded freezable debuffable _health _sheltered playerghost"))
say(components.health.maxhealth, components.hunger.max, components.sanity.max, components.combat.defaultdamage,
    components.locomotor:GetRunSpeed(), player:GetPhysicsRadius(), components.inventory:GetNumSlots())

local brute = Props.creature("brute", 1, 0, true)
story("hit", 1, function() components.combat:GetAttacked(brute, 5) end)
story("frozen", 6, function() components.freezable:Freeze(1) end)
story("pinned", 3, function()
    components.pinnable:Stick()
    player:DoTaskInTime(1.5, function() components.pinnable:Unstick() end)
end)
story("emote", 1.5, function() player:PushEvent("emote", { anim = "emoteXL_waving1" }) end)
story("talk", 3, function() components.talker:Say("Hello") end)
local weapon = Props.weapon("whip")
story("equip", 1.5, function() components.inventory:Equip(weapon) end)
story("attack", 1.5, function() Lab.perform(player, "ATTACK", brute, weapon) end)
say("wounds", Props.wounds(brute))
story("unequip", 1.5, function() weapon:Remove() end)
for _, kind in ipairs({ "VEGGIE", "MEAT" }) do
    local food = Props.food(FOODTYPE[kind])
    components.inventory:GiveItem(food)
    story(kind, 4, function() Lab.use(player, food) end)
end
brute:Remove()

local function condition()
    say(player.sg.sg.name, has("playerghost freezable debuffable"), components.health.currenthealth,
        math.floor(components.sanity.current + 0.5), components.health:IsInvincible(), components.burnable ~= nil)
end

local pebble = Props.item("pebble", 0, 0, "hauntable")
components.inventory:GiveItem(pebble)
player.ghostenabled = true
player:ListenForEvent("ms_becameghost", function() say("became a ghost of", player.deathcause) end)
player:ListenForEvent("ms_respawnedfromghost", function() say("revived") end)
story("death", 5, function() components.health:DoDelta(-500, false, "test") end)
condition()
say("dropped", not Props.carries(player, pebble), "offered", table.concat(Lab.actions(player, pebble), ","))
pebble.components.hauntable:SetOnHauntFn(function() say("haunted") end)
say("haunt", (Lab.perform(player, "HAUNT", pebble)))
Lab.run(3)

player:PushEvent("respawnfromghost")
Lab.run(8)
condition()
