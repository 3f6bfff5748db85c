-- library: built-in
-- luacheck: read globals GetAction MakeRangeCheckFn WANDER_AWAY_DIST
-- The other forms that only the documentation has.
local critter, show = require("support/critter"), require("support/show")

show("GetAction", GetAction("attack") == ACTIONS.ATTACK, GetAction("nonsense"))
show("aliases", ACTIONS.EXAMINE.id, ACTIONS.USE.id, ACTIONS.OPEN.id, ACTIONS.INTERACT.id, ACTIONS.NONSENSE)

local inst = critter(0, 0, {
    ActionHandler(ACTIONS.PICKUP, function(doer, act)
        if act.target.prefab ~= "flint" then return false end
        doer.sg:GoToState("work", act.target)
        return true
    end),
})
local flint, log = Lab.spawn("flint", 1, 0), Lab.spawn("log", 0, 5)
show("MakeRangeCheckFn", MakeRangeCheckFn(4)(inst, flint), MakeRangeCheckFn(4)(inst, log), MakeRangeCheckFn(4)(inst))

inst:PushBufferedAction(BufferedAction(inst, log, ACTIONS.PICKUP))
show("a handler returns false", inst.sg.currentstate.name)
inst:PushBufferedAction(BufferedAction(inst, flint, ACTIONS.PICKUP))
show("a handler changes state and returns true", inst.sg.currentstate.name, inst.entered_with)
Lab.run(1)
show("and the action is done", flint.components.inventoryitem.owner == inst)

local actions = {}
log:CollectActions("INVENTORY", log, inst, actions, false)
show("CollectActions with the entity repeated", #actions, actions[1].id)

show("GetWanderAwayPoint with numbers", GetWanderAwayPoint(3, 0, 4):Dist(Vector3(3, 0, 4)), WANDER_AWAY_DIST)

local giant = Lab.spawn("deerclops", 100, 100)
giant:SetBrain(nil)
giant:AddComponent("brain")
giant.components.brain:Class("DeerclopsBrain")
giant.components.brain:OnStart()
show("the brain component starts a brain", giant.brain:is_a(require("brains/deerclopsbrain")))
giant.components.brain:OnStop()
show("and stops it", giant.brain)

local bodiless = CreateEntity()
bodiless:AddComponent("brain"):Class("DeerclopsBrain")
bodiless.components.brain:OnStart()
Lab.step(2)
show("an entity with no body gets the tree alone", bodiless.components.brain.bt.root.name, bodiless.brain)
