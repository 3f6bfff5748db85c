-- Activities that take the player away for a while must end, and give the controls back.
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local components, states = player.components, {}
local FIDGETS = { idle = true, funnyidle = true, talk = true }
player:ListenForEvent("newstate", function(_, data)
    if not FIDGETS[data.statename] and not data.statename:find("^run") then table.insert(states, data.statename) end
end)
Lab.step(2)

local function report(title, ...)
    say(title .. ":", table.concat(states, ","), "| visible", player.entity:IsVisible(),
        "in control", (components.playercontroller:IsEnabled()), ...)
    states = {}
end

local function sleep(title, tent, roll)
    components.locomotor:PushAction(BufferedAction(player, tent, ACTIONS.SLEEPIN, roll), true)
    Lab.step(roll and 70 or 20)
    report(title, "asleep", player:HasTag("sleeping"))
end

local tent, roll = Props.thing("tent", 1, 0, "sleepingbag", "burnable"), Props.item("roll", 0, 0, "sleepingbag")
local hut = Props.thing("hut", 0, 1, "sleepingbag")
tent:AddTag("tent")
hut:AddTag("siestahut")
hut.components.sleepingbag:SetSleepPhase("day")
components.inventory:GiveItem(roll)
sleep("tent by day", tent)
sleep("roll by day", nil, roll)
sleep("hut that is no tent", hut)
hut:AddTag("tent")
sleep("hut by day", hut)
Lab.phase("dusk")
Lab.step(35)
report("dusk ends the siesta")
sleep("hut at dusk", hut)
tent.components.burnable:Ignite()
sleep("burning tent", tent)
tent.components.burnable:Extinguish()
sleep("tent at dusk", tent)
components.combat:GetAttacked(hut, 1)
Lab.step(35)
report("safe from a blow", tent.components.sleepingbag:InUse(), components.health:IsInvincible())
tent.components.sleepingbag:DoWakeUp()
Lab.step(35)
report("woken", components.health:IsInvincible())
sleep("roll at dusk", nil, roll)
Lab.phase("day")
Props.reset(player, tent, hut, roll)
report("morning")

RegisterPrefabs(Prefab("minnow", function()
    local fish = Props.item("minnow", 0, 0)
    fish.build = "minnow"
    return fish
end))
local pond, rod = Props.thing("pond", 2, 0, "fishable"), Props.item("rod", 0, 0, "equippable", "fishingrod")
pond.components.fishable:AddFish("minnow")
rod.components.fishingrod:SetWaitTimes(0.2, 0.2)
for _, event in ipairs({ "fishingnibble", "fishingstrain", "fishingcatch", "fishingcollect", "fishingcancel" }) do
    rod:ListenForEvent(event, function() say(event) end)
end
components.inventory:Equip(rod)
Props.settle(player)
say(Lab.click(player, pond))
Lab.wait(function() return rod.components.fishingrod:FishIsBiting() end, 8)
say(Lab.click(player, pond))
Lab.step(10)
say(Lab.click(player, pond))
Props.reset(player, pond)
report("fished", pond.components.fishable.fishleft)

local hole, exit = Props.thing("hole", 1, 0, "teleporter"), Props.thing("exit", 40, 0, "teleporter")
hole.components.teleporter:Target(exit)
exit.components.teleporter.offset = 0
say(Lab.click(player, hole))
Lab.step(240)
report("travelled", player:IsNear(exit, 4), components.health:IsInvincible())

Lab.terrain("ocean", 90, 90, 110, 110)
local cork = Props.item("cork", 100, 100, "floater")
cork:PushEvent("on_landed")
cork.components.floater:OnLandedClient()
say("afloat", cork.components.floater:IsFloating(), cork.components.floater.front_fx, cork.components.floater.back_fx)
cork:PushEvent("on_no_longer_landed")
cork.components.floater:OnNoLongerLandedClient()
say("taken out", cork.components.floater:IsFloating(), cork.components.floater.front_fx)

player.Transform:SetPosition(100, 0, 100)
player.sg:GoToState("idle")
Lab.step(200)
report("drowned", player:IsOnValidGround(), components.health.penalty)
