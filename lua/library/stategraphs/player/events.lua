-- The events that can interrupt the player in any state.
local function Alive(inst)
    return not inst.components.health:IsDead()
end

--- A handler that enters `state` if the player is alive and in no state with one of the tags.
local function Enter(state, ...)
    local blockers = { ... }
    return function(inst, data)
        if Alive(inst) and not inst.sg:HasAnyStateTag(blockers) then inst.sg:GoToState(state, data) end
    end
end

local function IsFree(inst)
    return inst.sg:HasStateTag("idle") and not inst.sg:HasStateTag("acting")
end

local events = {
    locomote = require("stategraphs/player/locomote"),
    armorbroke = Enter("armorbroke", "nointerrupt"),
    toolbroke = Enter("toolbroke", "nointerrupt"),
    consumehealthcost = Enter("hit", "nocraftinginterrupt"),
    emote = Enter("emote", "busy", "nopredict", "sleeping"),
    freeze = Enter("frozen"),
    powerdown = Enter("powerdown"),
    powerup = Enter("powerup"),
    repelled = Enter("repelled"),
    snared = Enter("startle"),
    startled = Enter("startle"),
    wonteatfood = Enter("refuseeat", "floating"),
    yawn = Enter("yawn", "sleeping", "frozen", "pinned"),
    yotb_learnblueprint = Enter("research"),
    electrocute = Enter("electrocute", "noelectrocute", "nointerrupt"),
}

for event, state in pairs({
    coach = "coach", devoured = "devoured", feedmount = "mount_eat", feetslipped = "slip",
    mindcontrolled = "mindcontrolled", ms_opengift = "opengift", onfallinvoid = "abyss_fall",
    powerdown_wurt = "powerdown_wurt", powerup_wurt = "powerup_wurt", singsong = "singsong", spooked = "spooked",
    suspended = "suspended", transform_wereplayer = "transform_wereplayer",
}) do
    events[event] = Enter(state)
end

function events.attacked(inst, data)
    local sg, pinnable = inst.sg, inst.components.pinnable
    if not Alive(inst) or sg:HasAnyStateTag("drowning", "falling", "nointerrupt", "transform", "dismounting") then
        return
    end
    if sg:HasStateTag("sleeping") then
        if inst.sleepingbag ~= nil then
            inst.sleepingbag.components.sleepingbag:DoWakeUp()
            inst.sleepingbag = nil
        else
            sg.statemem.iswaking = true
            sg:GoToState("wakeup")
        end
    elseif pinnable ~= nil and pinnable:IsStuck() then
        sg:GoToState("pinned_hit")
    elseif data.stimuli == "darkness" then
        sg:GoToState("hit_darkness")
    elseif data.stimuli == "electric" and not inst.components.inventory:IsInsulated() then
        sg:GoToState("electrocute")
    else
        sg:GoToState("hit")
    end
end

function events.death(inst)
    if inst.sleepingbag ~= nil then
        inst.sleepingbag.components.sleepingbag:DoWakeUp()
        inst.sleepingbag = nil
    end
    inst.sg:GoToState("death")
end

function events.equip(inst, data)
    if data.eslot == EQUIPSLOTS.BODY and data.item ~= nil and data.item:HasTag("heavy") then
        inst.sg:GoToState("heavylifting_start")
    elseif IsFree(inst) or inst.sg:HasStateTag("channeling") then
        inst.sg:GoToState(data.eslot == EQUIPSLOTS.HANDS and "item_out" or "item_hat")
    end
end

function events.unequip(inst, data)
    if data.eslot == EQUIPSLOTS.BODY and data.item ~= nil and data.item:HasTag("heavy") then
        if not inst.sg:HasStateTag("busy") then inst.sg:GoToState("heavylifting_stop") end
    elseif IsFree(inst) or inst.sg:HasStateTag("channeling") then
        inst.sg:GoToState(data.eslot ~= EQUIPSLOTS.HANDS and "item_hat" or data.slip and "tool_slip" or "item_in")
    end
end

function events.ontalk(inst, data)
    if IsFree(inst) and not inst.sg:HasStateTag("notalking") then
        inst.sg:GoToState(inst:HasTag("mime") and "mime" or "talk", data.noanim)
    elseif not data.noanim then
        inst.sg.mem.speech_ends = GetTime() + (data.duration or TUNING.DEFAULT_TALKER_DURATION)
    end
end

function events.donetalking(inst)
    inst.sg.mem.speech_ends = nil
end

function events.knockback(inst, data)
    if not Alive(inst) then return end
    local grounded = data.forcelanded or inst:HasTag("heavybody") or inst.components.inventory:EquipHasTag("heavyarmor")
    inst.sg:GoToState(grounded and "knockbacklanded" or "knockback", data)
end

function events.knockedout(inst)
    if inst.sg:HasStateTag("knockout") then
        inst.sg.statemem.cometo = nil
    elseif not inst.sg:HasAnyStateTag("sleeping", "bedroll", "tent", "waking", "drowning", "falling") then
        inst.sg:GoToState("knockout")
    end
end

function events.pinned(inst)
    if Alive(inst) and inst.components.pinnable ~= nil then inst.sg:GoToState("pinned_pre") end
end

function events.fishingcancel(inst)
    if inst.sg:HasStateTag("fishing") and not inst:HasTag("busy") then inst.sg:GoToState("fishing_pst") end
end

function events.onsink(inst, data)
    local drownable = inst.components.drownable
    if Alive(inst) and not inst.sg:HasStateTag("drowning") and drownable ~= nil and drownable:ShouldDrown() then
        inst.sg:GoToState(data ~= nil and data.boat ~= nil and "sink" or "sink_fast")
    end
end

local function Riding(inst)
    return inst.components.rider ~= nil and inst.components.rider:IsRiding()
end

function events.dismount(inst)
    if Riding(inst) and not inst.sg:HasStateTag("dismounting") then inst.sg:GoToState("dismount") end
end

function events.bucked(inst, data)
    if Riding(inst) and not inst.sg:HasStateTag("dismounting") then
        inst.sg:GoToState(data.gentle and "falloff" or "bucked")
    end
end

return events
