-- States in which the player has no control: asleep, frozen, stuck, drowning and dead.
local Do = require("stategraphs/player/steps")

local function seize(inst) Do.now(inst, Do.hide_inventory, Do.close_popups, Do.lock_map, Do.lock) end
local function release(inst) Do.now(inst, Do.show_inventory, Do.unlock_map, Do.unlock) end

local function doze(inst)
    if inst.components.grue ~= nil then inst.components.grue:AddImmunity("sleeping") end
    if inst.components.talker ~= nil then inst.components.talker:IgnoreAll("sleeping") end
    Do.now(inst, Do.lock_map, Do.lock)
    inst:OnSleepIn()
    Do.now(inst, Do.hide_inventory, Do.close_popups)
    inst:ShowActions(false)
end

local function rouse(inst)
    if inst.components.grue ~= nil then inst.components.grue:RemoveImmunity("sleeping") end
    if inst.components.talker ~= nil then inst.components.talker:StopIgnoringAll("sleeping") end
    Do.now(inst, Do.unlock_map, Do.unlock)
    inst:OnWakeUp()
    Do.show_inventory(inst)
    inst:ShowActions(true)
end

local function wake_up(inst)
    inst.sg.statemem.iswaking = true
    inst.sg:GoToState("wakeup")
end

local function leave_bed(inst)
    local bed = inst.sleepingbag
    if bed ~= nil then
        bed.components.sleepingbag:DoWakeUp(true)
        inst.sleepingbag = nil
    end
    if bed ~= nil or not inst.sg.statemem.iswaking then rouse(inst) end
end

local function give_up_sleep(inst)
    inst:PushEvent("performaction", { action = inst.bufferedaction })
    Do.now(inst, Do.cancel, Do.idle)
end

local function try_to_sleep(inst, steps, bed)
    Do.stop(inst)
    local allowed, excuse = inst.components.sleepingbaguser:ShouldSleep()
    local siesta = bed ~= nil and bed:HasTag("siestahut")
    if siesta ~= TheWorld.state.isday then
        allowed, excuse = false, siesta and "ANNOUNCE_NONIGHTSIESTA" or "ANNOUNCE_NODAYSLEEP"
    elseif bed ~= nil and bed.components.burnable ~= nil and bed.components.burnable:IsBurning() then
        allowed, excuse = false, "ANNOUNCE_NOSLEEPONFIRE"
    end
    if allowed and inst:IsNearDanger() then allowed, excuse = false, "ANNOUNCE_NODANGERSLEEP" end
    local hunger = inst.components.hunger
    if allowed and hunger.current < TUNING.CALORIES_MED then allowed, excuse = false, "ANNOUNCE_NOHUNGERSLEEP" end
    if allowed then
        Do.now(inst, unpack(steps))
        return doze(inst)
    end
    give_up_sleep(inst)
    if excuse ~= nil and inst.components.talker ~= nil then inst.components.talker:Say(GetString(inst, excuse)) end
end

local function fall_asleep(inst)
    if inst:GetBufferedAction() == nil then return wake_up(inst) end
    Do.now(inst, Do.act, Do.unlock, Do.tag("sleeping", "silentmorph"), Do.untag("nomorph", "busy"))
end

local function crawl_in(inst)
    local tent = inst.bufferedaction and inst.bufferedaction.target
    if tent == nil or not tent:HasTag("tent") or tent:HasTag("hassleeper") then return give_up_sleep(inst) end
    fall_asleep(inst)
    Do.invincible(inst)
    inst:Hide()
end

local function crawl_out(inst)
    Do.vulnerable(inst)
    inst:Show()
    leave_bed(inst)
end

local function die(inst)
    Do.now(inst, Do.stop, Do.drop_path, Do.cancel, Do.play("death"), Do.pause_prediction)
    if inst.components.rider ~= nil and inst.components.rider:IsRiding() then Do.dismount(inst) end
    inst.components.inventory:DropEverything(true)
    if inst.components.burnable ~= nil then inst.components.burnable:Extinguish() end
    inst.sg:ClearBufferedEvents()
end

local function expire(inst)
    local skeleton = TheWorld.Map:IsPassableAtPoint(inst.Transform:GetWorldPosition())
    inst:PushEvent(inst.ghostenabled and "makeplayerghost" or "playerdied", { skeleton = skeleton })
end

local function freeze(inst)
    Do.now(inst, Do.stop, Do.cancel, Do.play("frozen"), seize)
    local freezable = inst.components.freezable
    if freezable ~= nil and freezable:IsThawing() then
        inst.sg:GoToState("thaw")
    elseif freezable == nil or not freezable:IsFrozen() then
        inst.sg:GoToState("hit", true)
    end
end

local function unfreeze(inst) inst.sg:GoToState("hit", true) end

local function pin(animate)
    return function(inst)
        local pinnable = inst.components.pinnable
        if pinnable == nil or not pinnable:IsStuck() then return inst.sg:GoToState("breakfree") end
        Do.now(inst, Do.stop, Do.cancel, animate, seize)
    end
end

local function pinned(animate, after)
    return {
        tags = "busy nopredict pinned", enter = pin(animate), animover = after, exit = release,
        on = { onunpin = Do.go("breakfree") },
    }
end

local function sink(drop_frame)
    return {
        tags = "busy drowning nointerrupt nomorph nopredict",
        enter = function(inst)
            Do.now(inst, Do.cancel, Do.stop, Do.drop_path, Do.play("sink"), Do.dismount, Do.lock, Do.lock_map)
            inst.components.drownable:OnFallInOcean()
        end,
        [drop_frame] = function(inst) inst.components.drownable:DropInventory() end,
        animover = function(inst)
            Do.invincible(inst)
            inst.components.drownable:WashAshore()
        end,
        on = { on_washed_ashore = Do.go("washed_ashore") }, exit = { Do.vulnerable, Do.unlock, Do.unlock_map },
    }
end

local function come_to(inst)
    if inst.sg:HasStateTag("sleeping") then wake_up(inst) else inst.sg.statemem.cometo = true end
end

return {
    bedroll = {
        tags = "bedroll busy nomorph", animqueueover = fall_asleep, exit = leave_bed,
        enter = function(inst) try_to_sleep(inst, { Do.play("action_uniqueitem_pre", "bedroll") }) end,
    },
    tent = {
        tags = "tent busy silentmorph", timeout = crawl_in, exit = crawl_out,
        enter = function(inst)
            try_to_sleep(inst, { Do.play("pickup"), Do.timeout(6) }, inst:GetBufferedAction().target)
        end,
    },
    wakeup = {
        tags = "busy nodangle nomorph waking", enter = { Do.lock, Do.play("wakeup") }, animover = Do.idle, exit = rouse,
    },
    knockout = {
        tags = "busy knockout nomorph nopredict",
        enter = function(inst)
            Do.now(inst, Do.stop, Do.cancel, Do.play("dozy"), Do.timeout(900))
            doze(inst)
        end,
        animover = function(inst)
            if inst.sg.statemem.cometo then return wake_up(inst) end
            Do.now(inst, Do.loop("sleep_loop"), Do.tag("sleeping"))
        end,
        timeout = function(inst)
            if inst.components.grogginess == nil then wake_up(inst) end
        end,
        on = { cometo = come_to, firedamage = come_to },
        exit = function(inst)
            if not inst.sg.statemem.iswaking then rouse(inst) end
        end,
    },
    yawn = {
        tags = "busy pausepredict yawn",
        enter = function(inst, data)
            Do.now(inst, Do.stop, Do.cancel, Do.pause_prediction, Do.play("yawn"))
            inst.sg.statemem.dose = data
        end,
        animover = { Do.untag("yawn"), Do.idle },
        exit = function(inst)
            local dose, grogginess = inst.sg.statemem.dose, inst.components.grogginess
            if dose and dose.grogginess and grogginess and not inst.sg:HasStateTag("yawn") then
                grogginess:AddGrogginess(dose.grogginess, dose.knockoutduration)
            end
        end,
    },
    frozen = {
        tags = "busy frozen nodangle nopredict", enter = freeze, exit = release,
        on = { onthaw = Do.go("thaw"), unfreeze = unfreeze },
    },
    thaw = {
        tags = "busy nodangle nopredict thawing", enter = { Do.stop, Do.cancel, Do.loop("frozen_loop_pst"), seize },
        exit = release, on = { unfreeze = unfreeze },
    },
    pinned_pre = pinned(Do.play("hit"), Do.go("pinned")),
    pinned_hit = pinned(Do.play("hit_goo"), Do.go("pinned")),
    pinned = pinned(Do.loop("distress_loop")),
    sink = sink(75),
    sink_fast = sink(16),
    washed_ashore = {
        tags = "busy canrotate drowning nointerrupt nomorph nopredict",
        enter = function(inst)
            Do.now(inst, Do.stop, Do.play("wakeup"))
            inst.components.drownable:TakeDrowningDamage()
        end,
        animover = function(inst)
            Do.idle(inst)
            inst.components.talker:Say(GetString(inst, "ANNOUNCE_WASHED_ASHORE"))
        end,
    },
    death = { tags = "busy dead nomorph pausepredict", enter = die, animover = expire },
    reviver_rebirth = {
        tags = "busy ghostbuild pausepredict reviver_rebirth silentmorph",
        enter = {
            Do.lock, Do.pause_prediction, Do.stop, Do.drop_path, Do.cancel, Do.play("shudder", "brace", "transform"),
            Do.invincible,
        },
        [88] = { Do.play("transform_end"), Do.untag("ghostbuild") }, animqueueover = Do.idle,
        exit = { Do.vulnerable, Do.unlock },
    },
}
