-- What happens to things that live.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")
local add = require("dstlab/check/ordeals").add
local host = require("dstlab/host")

local MOMENT, SECOND = 5, 30
local BRAIN_TICKS = 150
local OVERDOSE = 100

local function is_mortal(parts)
    return parts.health and not parts.health.invincible and not parts.health:IsDead()
end

add("brain", "brain", "running the brain of %s beside a player", function(_, inst)
    return inst.brainfn or inst.brain
end, function(inst)
    Stage.wait(BRAIN_TICKS)
    if inst:IsValid() then
        Stage.doing("brain", "putting %s to sleep, far from players, and waking it")
        host.sleep(inst.GUID)
        Stage.wait(MOMENT)
        if inst:IsValid() then
            host.wake(inst.GUID)
        end
    end
end)

add("attack", "attack", "attacking %s", function(parts)
    return parts.combat and is_mortal(parts)
end, function(inst, player)
    Stage.attack(player, inst)
    Stage.doing("attack", "letting %s fight back")
    Stage.wait(inst.sg and 3 * SECOND or MOMENT)
end)

add("sleep", "sleep", "sending %s to sleep and waking it", function(parts, inst)
    return parts.sleeper and inst.sg
end, function(inst, _, parts)
    parts.sleeper:AddSleepiness(OVERDOSE, 1)
    Stage.wait(SECOND + MOMENT)
    if inst:IsValid() and parts.sleeper and parts.sleeper:IsAsleep() then
        parts.sleeper:WakeUp()
    end
end)

add("freeze", "freeze", "freezing %s and breaking the ice", function(parts, inst)
    return parts.freezable and inst.sg
end, function(inst, _, parts)
    parts.freezable:AddColdness(OVERDOSE)
    Stage.wait(MOMENT)
    if inst:IsValid() and parts.freezable then
        parts.freezable:Unfreeze()
    end
end)

add("trade", "trade", "offering things to %s", function(parts)
    return parts.trader and parts.trader.enabled
end, function(inst, player, parts)
    for _, name in ipairs(Props.gifts()) do
        Stage.doing("trade", "giving " .. name .. " to %s")
        local gift, trader = Lab.give(player, name), inst:IsValid() and parts.trader
        if gift and trader and (gift.components.tradable or trader.acceptnontradable) then
            trader:AcceptGift(player, gift)
        end
        Stage.wait(MOMENT)
    end
end)

add("kill", "kill", "killing %s", is_mortal, function(inst, player, parts)
    if parts.combat and player.components.combat:CanTarget(inst) then
        parts.combat:GetAttacked(player, parts.health.maxhealth * 1000)
    else
        parts.health:Kill()
    end
    Stage.wait(2 * SECOND)
end)
