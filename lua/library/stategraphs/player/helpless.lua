-- States in which the player has no control: asleep, frozen, stuck, drowning and dead.
local Run = require("stategraphs/player/steps")

local SEIZE = "hide_inventory close_popups lock_map lock"
local RELEASE = "show_inventory unlock_map unlock"

local function Doze(inst)
    if inst.components.grue ~= nil then inst.components.grue:AddImmunity("sleeping") end
    if inst.components.talker ~= nil then inst.components.talker:IgnoreAll("sleeping") end
    Run(inst, "lock_map lock")
    inst:OnSleepIn()
    Run(inst, "hide_inventory close_popups")
    inst:ShowActions(false)
end

local function Rouse(inst)
    if inst.components.grue ~= nil then inst.components.grue:RemoveImmunity("sleeping") end
    if inst.components.talker ~= nil then inst.components.talker:StopIgnoringAll("sleeping") end
    Run(inst, "unlock_map unlock")
    inst:OnWakeUp()
    Run(inst, "show_inventory")
    inst:ShowActions(true)
end

local function WakeUp(inst)
    inst.sg.statemem.iswaking = true
    inst.sg:GoToState("wakeup")
end

local function LeaveBed(inst)
    local bed = inst.sleepingbag
    if bed ~= nil then
        bed.components.sleepingbag:DoWakeUp(true)
        inst.sleepingbag = nil
    end
    if bed ~= nil or not inst.sg.statemem.iswaking then Rouse(inst) end
end

local function GiveUpSleep(inst)
    inst:PushEvent("performaction", { action = inst.bufferedaction })
    Run(inst, "cancel go:idle")
end

local function TryToSleep(inst, steps, bed)
    Run(inst, "stop")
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
        Run(inst, steps)
        return Doze(inst)
    end
    GiveUpSleep(inst)
    if excuse ~= nil and inst.components.talker ~= nil then inst.components.talker:Say(GetString(inst, excuse)) end
end

local function FallAsleep(inst)
    if inst:GetBufferedAction() == nil then return WakeUp(inst) end
    Run(inst, "act unlock +sleeping +silentmorph -nomorph -busy")
end

local function CrawlIn(inst)
    local tent = inst.bufferedaction and inst.bufferedaction.target
    if tent == nil or not tent:HasTag("tent") or tent:HasTag("hassleeper") then return GiveUpSleep(inst) end
    FallAsleep(inst)
    Run(inst, "invincible")
    inst:Hide()
end

local function CrawlOut(inst)
    Run(inst, "vulnerable")
    inst:Show()
    LeaveBed(inst)
end

local function Die(inst)
    Run(inst, "stop drop_path cancel play:death pause_prediction")
    if inst.components.rider ~= nil and inst.components.rider:IsRiding() then Run(inst, "dismount") end
    inst.components.inventory:DropEverything(true)
    if inst.components.burnable ~= nil then inst.components.burnable:Extinguish() end
    inst.sg:ClearBufferedEvents()
end

local function Expire(inst)
    local skeleton = TheWorld.Map:IsPassableAtPoint(inst.Transform:GetWorldPosition())
    inst:PushEvent(inst.ghostenabled and "makeplayerghost" or "playerdied", { skeleton = skeleton })
end

local function Freeze(inst)
    Run(inst, "stop cancel play:frozen " .. SEIZE)
    local freezable = inst.components.freezable
    if freezable ~= nil and freezable:IsThawing() then
        inst.sg:GoToState("thaw")
    elseif freezable == nil or not freezable:IsFrozen() then
        inst.sg:GoToState("hit", true)
    end
end

local function Unfreeze(inst) inst.sg:GoToState("hit", true) end

local function Pin(steps)
    return function(inst)
        local pinnable = inst.components.pinnable
        Run(inst, pinnable ~= nil and pinnable:IsStuck() and "stop cancel " .. steps .. " " .. SEIZE or "go:breakfree")
    end
end

local function Pinned(steps, after)
    return {
        tags = "busy nopredict pinned", enter = Pin(steps), animover = after, exit = RELEASE,
        on = { onunpin = "go:breakfree" },
    }
end

local function Sink(drop_frame)
    return {
        tags = "busy drowning nointerrupt nomorph nopredict",
        enter = function(inst)
            Run(inst, "cancel stop drop_path play:sink dismount lock lock_map")
            inst.components.drownable:OnFallInOcean()
        end,
        [drop_frame] = function(inst) inst.components.drownable:DropInventory() end,
        animover = function(inst)
            Run(inst, "invincible")
            inst.components.drownable:WashAshore()
        end,
        on = { on_washed_ashore = "go:washed_ashore" }, exit = "vulnerable unlock unlock_map",
    }
end

local function ComeTo(inst)
    if inst.sg:HasStateTag("sleeping") then WakeUp(inst) else inst.sg.statemem.cometo = true end
end

return {
    bedroll = {
        tags = "bedroll busy nomorph", animqueueover = FallAsleep, exit = LeaveBed,
        enter = function(inst) TryToSleep(inst, "play:action_uniqueitem_pre push:bedroll") end,
    },
    tent = {
        tags = "tent busy silentmorph", timeout = CrawlIn, exit = CrawlOut,
        enter = function(inst) TryToSleep(inst, "play:pickup timeout:6", inst:GetBufferedAction().target) end,
    },
    wakeup = { tags = "busy nodangle nomorph waking", enter = "lock play:wakeup", animover = "go:idle", exit = Rouse },
    knockout = {
        tags = "busy knockout nomorph nopredict",
        enter = function(inst)
            Run(inst, "stop cancel play:dozy timeout:900")
            Doze(inst)
        end,
        animover = function(inst)
            if inst.sg.statemem.cometo then WakeUp(inst) else Run(inst, "loop:sleep_loop +sleeping") end
        end,
        timeout = function(inst)
            if inst.components.grogginess == nil then WakeUp(inst) end
        end,
        on = { cometo = ComeTo, firedamage = ComeTo },
        exit = function(inst)
            if not inst.sg.statemem.iswaking then Rouse(inst) end
        end,
    },
    yawn = {
        tags = "busy pausepredict yawn",
        enter = function(inst, data)
            Run(inst, "stop cancel pause_prediction play:yawn")
            inst.sg.statemem.dose = data
        end,
        animover = "-yawn go:idle",
        exit = function(inst)
            local dose, grogginess = inst.sg.statemem.dose, inst.components.grogginess
            if dose and dose.grogginess and grogginess and not inst.sg:HasStateTag("yawn") then
                grogginess:AddGrogginess(dose.grogginess, dose.knockoutduration)
            end
        end,
    },
    frozen = {
        tags = "busy frozen nodangle nopredict", enter = Freeze, exit = RELEASE,
        on = { onthaw = "go:thaw", unfreeze = Unfreeze },
    },
    thaw = {
        tags = "busy nodangle nopredict thawing", enter = "stop cancel loop:frozen_loop_pst " .. SEIZE, exit = RELEASE,
        on = { unfreeze = Unfreeze },
    },
    pinned_pre = Pinned("play:hit", "go:pinned"),
    pinned_hit = Pinned("play:hit_goo", "go:pinned"),
    pinned = Pinned("loop:distress_loop"),
    sink = Sink(75),
    sink_fast = Sink(16),
    washed_ashore = {
        tags = "busy canrotate drowning nointerrupt nomorph nopredict",
        enter = function(inst)
            Run(inst, "stop play:wakeup")
            inst.components.drownable:TakeDrowningDamage()
        end,
        animover = function(inst)
            Run(inst, "go:idle")
            inst.components.talker:Say(GetString(inst, "ANNOUNCE_WASHED_ASHORE"))
        end,
    },
    death = { tags = "busy dead nomorph pausepredict", enter = Die, animover = Expire },
    reviver_rebirth = {
        tags = "busy ghostbuild pausepredict reviver_rebirth silentmorph",
        enter = "lock pause_prediction stop drop_path cancel play:shudder push:brace push:transform invincible",
        [88] = "play:transform_end -ghostbuild", animqueueover = "go:idle", exit = "vulnerable unlock",
    },
}
