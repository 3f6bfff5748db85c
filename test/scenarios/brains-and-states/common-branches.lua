local B = require("support/branches")
local BrainCommon = require("brains/braincommon")
require("stategraphs/commonstates")
require("behaviours/doaction")
require("behaviours/standstill")

local states, handlers = {}, {}
CommonStates.AddIdle(states)
CommonStates.AddWalkStates(states)
CommonStates.AddSimpleActionState(states, "work", "work", 0.2, { "busy" })
for _, id in ipairs({ "MINE", "CHOP", "PICKUP", "GIVEALLTOPLAYER", "DROP" }) do
    table.insert(handlers, ActionHandler(ACTIONS[id], "work"))
end
package.loaded["stategraphs/SGhelper"] =
    StateGraph("helper", states, { CommonHandlers.OnLocomote(false, true) }, "idle", handlers)

local function Helper(Branch)
    local inst = B.dummy(0, 0)
    MakeCharacterPhysics(inst, 10, 0.5)
    for name in ("locomotor follower inventory timer hauntable debuffable"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    local HelperBrain = Class(Brain, function(self) Brain._ctor(self) end)
    function HelperBrain:OnStart() self.bt = BT(inst, PriorityNode({ Branch(inst, self), StandStill(inst) }, 0.25)) end
    inst:SetStateGraph("SGhelper")
    inst:SetBrain(HelperBrain)
    Lab.wake(inst)
    B.reach(inst, "StandStill", "- a new helper stands still")
    return inst
end

local function Triggers(trigger, title, Provoke)
    local inst = Helper(function(helper) return BrainCommon[trigger](helper) end)
    Provoke(inst)
    B.reach(inst, "^Priority/[^S].*/", title)
    B.clear(inst)
end
Triggers("PanicTrigger", "it panics on fire", function(inst) inst.components.health.takingfiredamage = true end)
Triggers("PanicTrigger", "it panics when haunted", function(inst) inst.components.hauntable:Panic(2) end)
Triggers("PanicTriggerShadowCreature", "a shadow panics", function(inst) inst._shadow_creature_panic_task = {} end)
Triggers("IpecacsyrupPanicTrigger", "it panics on ipecac", function(inst)
    function inst.HasDebuff(_, name) return name == "ipecacsyrup_buff" end
end)
Triggers("ElectricFencePanicTrigger", "it flees a fence", function(inst)
    Lab.out("it has the fence trigger: " .. tostring(BrainCommon.HasElectricFencePanicTriggerNode(inst)))
    inst.panic_electric_field = { fences = { B.marker(1, 0) } }
    inst:PushEvent("shocked_by_new_field", inst.panic_electric_field)
end)

local leader = B.sturdy_player(4, 4)
local helper = Helper(function(inst) return BrainCommon.PanicWhenScared(inst, 1) end)
leader.components.leader:AddFollower(helper)
helper.components.follower.maxfollowtime = 100
helper.components.follower:AddLoyaltyTime(100)
helper:PushEvent("epicscare", { duration = 4 })
B.reach(helper, "PanicScared", "a roar scares it")
B.expect("into deserting", function() return helper.components.follower:GetLeader() == nil end)
B.reach(helper, "StandStill", "and it calms down")
B.clear(helper)

helper = Helper(function(inst) return BrainCommon.AnchorToSaltlick(inst) end)
helper.components.timer:StartTimer("salt", 20)
local lick = B.marker(-12, 0, "saltlick")
B.reach(helper, "Stay Near Salt/Wander", "it stays near a salt lick")
Lab.out("craving: " .. tostring(BrainCommon.ShouldSeekSalt(helper)))
B.expect("until it craves salt", function() return BrainCommon.ShouldSeekSalt(helper) end)
B.place(helper, -4, 0)
B.expect("and goes to it", function() return helper:IsNear(lick, 4) end, 30)
B.clear(helper, lick)

for _, job in ipairs({ { "MINE", "mining" }, { "CHOP", "chopping" } }) do
    helper = Helper(function(_, brain) return BrainCommon.NodeAssistLeaderDoAction(brain, { action = job[1] }) end)
    leader.components.leader:AddFollower(helper)
    local work = B.marker(-3, 0)
    work:AddComponent("workable"):SetWorkAction(ACTIONS[job[1]])
    work.components.workable:SetWorkLeft(9)
    helper:AddComponent("worker"):SetAction(ACTIONS[job[1]], 1)
    -- The leader fidgets at random, and a new state drops the tag.
    local toil = leader:DoPeriodicTask(0, function() leader.sg:AddStateTag(job[2]) end)
    B.event(work, "worked", "it helps with the " .. job[2])
    toil:Cancel()
    leader.sg:RemoveStateTag(job[2])
    B.clear(helper, work)
end

local claims = {}
helper = Helper(function(_, brain)
    return BrainCommon.NodeAssistLeaderPickUps(brain, { range = 12, ignorethese = claims })
end)
leader.components.leader:AddFollower(helper)
local flint = Lab.spawn("flint", -3, 0)
B.expect("it claims a loose item", function() return claims[flint] and claims[flint].worker == helper end)
B.expect("picks it up", function() return helper.components.inventory:Has("flint", 1) end)
B.expect("and hands it to its leader", function() return leader.components.inventory:Has("flint", 1) end)
