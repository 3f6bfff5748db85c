-- The events that can interrupt the player in any state.
local function alive(inst)
    return not inst.components.health:IsDead()
end

--- A handler that enters `state` if the player is alive and in no state with one of the tags.
local function enter(state, ...)
    local blockers = { ... }
    return function(inst, data)
        if alive(inst) and not inst.sg:HasAnyStateTag(blockers) then inst.sg:GoToState(state, data) end
    end
end

local function is_free(inst)
    return inst.sg:HasStateTag("idle") and not inst.sg:HasStateTag("acting")
end

local Events = {
    locomote = require("stategraphs/player/locomote"),
    armorbroke = enter("armorbroke", "nointerrupt"),
    toolbroke = enter("toolbroke", "nointerrupt"),
    consumehealthcost = enter("hit", "nocraftinginterrupt"),
    emote = enter("emote", "busy", "nopredict", "sleeping"),
    freeze = enter("frozen"),
    powerdown = enter("powerdown"),
    powerup = enter("powerup"),
    repelled = enter("repelled"),
    snared = enter("startle"),
    startled = enter("startle"),
    wonteatfood = enter("refuseeat", "floating"),
    yawn = enter("yawn", "sleeping", "frozen", "pinned"),
    yotb_learnblueprint = enter("research"),
    electrocute = enter("electrocute", "noelectrocute", "nointerrupt"),
}

for event, state in pairs({
    coach = "coach", devoured = "devoured", feedmount = "mount_eat", feetslipped = "slip",
    mindcontrolled = "mindcontrolled", ms_opengift = "opengift", onfallinvoid = "abyss_fall",
    powerdown_wurt = "powerdown_wurt", powerup_wurt = "powerup_wurt", singsong = "singsong", spooked = "spooked",
    suspended = "suspended", transform_wereplayer = "transform_wereplayer",
}) do
    Events[event] = enter(state)
end

function Events.attacked(inst, data)
    local sg, pinnable = inst.sg, inst.components.pinnable
    if not alive(inst) or sg:HasAnyStateTag("drowning", "falling", "nointerrupt", "transform", "dismounting") then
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

function Events.death(inst)
    if inst.sleepingbag ~= nil then
        inst.sleepingbag.components.sleepingbag:DoWakeUp()
        inst.sleepingbag = nil
    end
    inst.sg:GoToState("death")
end

function Events.equip(inst, data)
    if data.eslot == EQUIPSLOTS.BODY and data.item ~= nil and data.item:HasTag("heavy") then
        inst.sg:GoToState("heavylifting_start")
    elseif is_free(inst) or inst.sg:HasStateTag("channeling") then
        inst.sg:GoToState(data.eslot == EQUIPSLOTS.HANDS and "item_out" or "item_hat")
    end
end

function Events.unequip(inst, data)
    if data.eslot == EQUIPSLOTS.BODY and data.item ~= nil and data.item:HasTag("heavy") then
        if not inst.sg:HasStateTag("busy") then inst.sg:GoToState("heavylifting_stop") end
    elseif is_free(inst) or inst.sg:HasStateTag("channeling") then
        inst.sg:GoToState(data.eslot ~= EQUIPSLOTS.HANDS and "item_hat" or data.slip and "tool_slip" or "item_in")
    end
end

function Events.ontalk(inst, data)
    if is_free(inst) and not inst.sg:HasStateTag("notalking") then
        inst.sg:GoToState(inst:HasTag("mime") and "mime" or "talk", data.noanim)
    elseif not data.noanim then
        inst.sg.mem.speech_ends = GetTime() + (data.duration or TUNING.DEFAULT_TALKER_DURATION)
    end
end

function Events.donetalking(inst)
    inst.sg.mem.speech_ends = nil
end

function Events.knockback(inst, data)
    if not alive(inst) then return end
    local grounded = data.forcelanded or inst:HasTag("heavybody") or inst.components.inventory:EquipHasTag("heavyarmor")
    inst.sg:GoToState(grounded and "knockbacklanded" or "knockback", data)
end

function Events.knockedout(inst)
    if inst.sg:HasStateTag("knockout") then
        inst.sg.statemem.cometo = nil
    elseif not inst.sg:HasAnyStateTag("sleeping", "bedroll", "tent", "waking", "drowning", "falling") then
        inst.sg:GoToState("knockout")
    end
end

function Events.pinned(inst)
    if alive(inst) and inst.components.pinnable ~= nil then inst.sg:GoToState("pinned_pre") end
end

function Events.fishingcancel(inst)
    if inst:HasTag("busy") or inst.sg:HasStateTag("catchfish") then return end
    if inst.sg:HasStateTag("fishing") then inst.sg:GoToState("fishing_pst") end
end

function Events.onsink(inst, data)
    local drownable = inst.components.drownable
    if alive(inst) and not inst.sg:HasStateTag("drowning") and drownable ~= nil and drownable:ShouldDrown() then
        inst.sg:GoToState(data ~= nil and data.boat ~= nil and "sink" or "sink_fast")
    end
end

local function riding(inst)
    return inst.components.rider ~= nil and inst.components.rider:IsRiding()
end

function Events.dismount(inst)
    if riding(inst) and not inst.sg:HasStateTag("dismounting") then inst.sg:GoToState("dismount") end
end

function Events.bucked(inst, data)
    if riding(inst) and not inst.sg:HasStateTag("dismounting") then
        inst.sg:GoToState(data.gentle and "falloff" or "bucked")
    end
end

return Events
