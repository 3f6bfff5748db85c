local c = require("support/creatures")
local say = c.say
c.fix_dice(0.5)

c.section("sleep")
local inst, sleeper = c.loud("pig", "sleeper", "health", "combat")
sleeper:SetResistance(2)
sleeper:AddSleepiness(1, 3)
sleeper:AddSleepiness(1, 3)
for _ = 1, 6 do
    Lab.step(31)
    say(sleeper:IsAsleep(), sleeper:IsInDeepSleep())
end
sleeper.diminishingreturns = true
sleeper:AddSleepiness(5, 10)
say(sleeper:GetSleepTimeMultiplier(), sleeper:OnSave())
inst:PushEvent("attacked", {})
sleeper:SetNocturnal(true)
Lab.step(130)
inst:Remove()

c.section("ice")
local freezable
inst = c.loud("hound", "health", "combat")
freezable = MakeMediumFreezableCharacter(inst)
freezable:SetDefaultWearOffTime(1)
freezable:AddColdness(1)
say(inst.AnimState:GetAddColour())
Lab.step(32)
say(freezable.coldness)
freezable:AddColdness(2, 2)
for _ = 1, 4 do
    Lab.step(31)
    say(freezable.state, inst.components.combat.canattack)
end
freezable.diminishingreturns, freezable.damagetobreak = true, 15
freezable:Freeze(9)
for _ = 1, 2 do inst:PushEvent("attacked", { damage = 10 }) end
say(freezable:ResolveResistance(), freezable:OnSave())
for _, amount in ipairs({ 2, 0.4, 0.2 }) do
    freezable:AddColdness(amount)
    say(freezable.state, freezable.coldness)
end

c.section("fire spreads")
local logs = {}
for i = 1, 2 do
    logs[i] = c.loud("log" .. i)
    c.put(logs[i], i)
    MakeSmallBurnable(logs[i], 6)
    MakeSmallPropagator(logs[i])
end
local FIRE_TAGS = "fire smolder canlight nolight"
logs[1].components.burnable:Ignite(true, logs[2])
for second = 1, 16 do
    Lab.step(30)
    say(second, logs[1]:IsValid(), logs[2]:IsValid() and c.tags(logs[2], FIRE_TAGS))
end
say("ashes", #Lab.all("ash"))

c.section("heat")
local _, propagator = c.quiet("straw", "propagator")
for _, dice in ipairs({ 0.25, 0.75 }) do
    c.fix_dice(dice)
    for _, share in ipairs({ -1, 0.2, 1 }) do
        propagator:StopSpreading(true, share)
        say(propagator.currentheat)
    end
end
c.fix_dice(0.5)

c.section("a burning creature")
inst = c.loud("rat", "health", "combat")
inst.muted = { healthdelta = true, firedamage = true }
local burnable = MakeSmallBurnableCharacter(inst, "body")
say(c.tags(inst, FIRE_TAGS))
burnable:Ignite()
say(c.tags(inst, FIRE_TAGS), burnable:HasExothermicHeat())
Lab.step(230)
say(inst.components.health.currenthealth, c.tags(inst, FIRE_TAGS))

c.section("a burning structure")
inst = c.loud("hut", "workable", "lootdropper")
inst:AddTag("structure")
burnable = MakeLargeBurnable(inst, 1, nil, true)
burnable:StartWildfire()
burnable:SmotherSmolder()
burnable:Ignite()
say(c.tags(inst, FIRE_TAGS), inst.persists)
Lab.step(35)
say(c.tags(inst, "burnt fire canlight nolight"), inst.components.burnable, inst.components.workable.workleft)

c.section("haunting")
local ghost = c.loud("ghost")
ghost:AddTag("playerghost")
c.put(ghost, -3)
for _, suffix in ipairs({
    "", "Launch", "LaunchAndSmash", "LaunchAndIgnite", "LaunchAndPerish", "LaunchAndDropFirstItem", "Work", "Ignite",
    "WorkAndIgnite", "Perish", "DropFirstItem", "Freeze", "Panic", "PanicAndIgnite",
}) do
    inst = c.quiet("thing", "freezable")
    MakeInventoryPhysics(inst)
    _G["MakeHauntable" .. suffix](inst)
    local hauntable = inst.components.hauntable
    hauntable:DoHaunt(ghost)
    say(suffix, hauntable.cooldowntimer, hauntable.hauntvalue, hauntable.panic, hauntable.panicable,
        inst.components.freezable.coldness, inst.Physics:GetVelocity())
    inst:Remove()
end
local hauntable
inst, hauntable = c.loud("altar", "hauntable")
hauntable:SetHauntValue(TUNING.HAUNT_INSTANT_REZ)
hauntable:SetOnUnHauntFn(c.spy("unhaunt"))
hauntable:DoHaunt(ghost)
Lab.step(160)
say(inst:HasTag("haunted"))
hauntable:SetOnHauntFn(function() return false end)
hauntable:DoHaunt(ghost)
say(hauntable.haunted, hauntable.cooldowntimer)
for options = 0, 31 do
    local function flag(place) return math.floor(options / 2 ^ place) % 2 == 1 end
    local calls = ""
    local function reaction(name, result)
        return function()
            calls = calls .. name
            return result
        end
    end
    hauntable:SetOnHauntFn(reaction("old ", flag(0)))
    AddHauntableCustomReaction(inst, reaction("new ", flag(1)), flag(2), flag(3), flag(4))
    say(options, hauntable.onhaunt(inst, ghost), calls)
end
