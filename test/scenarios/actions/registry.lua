-- Component ids, mods' registries, and the upvalues through which mods patch collectors.
local show = require("support/show")

local function upvalue(fn, wanted)
    for index = 1, 60 do
        local name, value = debug.getupvalue(fn, index)
        if name == wanted then return value end
    end
end

local function thing(...)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst
end

local doer = thing("inventory")
local function offered(inst, kind)
    local actions = {}
    inst:CollectActions(kind, doer, actions, true)
    for index, action in ipairs(actions) do actions[index] = action.id end
    table.sort(actions)
    return actions
end

local function offer(id)
    return function(_, _, actions) table.insert(actions, ACTIONS[id]) end
end

show("ids", table.concat(upvalue(EntityScript.CollectActions, "ACTION_COMPONENT_NAMES"), " "))

local early = thing("timer")
AddComponentAction("SCENE", "timer", offer("NUZZLE"), "one")
AddComponentAction("INVENTORY", "timer", offer("FAN"), "one")
AddComponentAction("SCENE", "timer", offer("PET"), "two")
AddComponentAction("SCENE", "pickable", offer("READ"), "two")
show("made before the mods", offered(early, "SCENE"), early:HasActionComponent("timer"))

local bush = thing("timer", "pickable", "workable")
bush.components.pickable:SetUp(nil, 10)
show("ids on the entity", bush.actioncomponents, bush.modactioncomponents)
show("two mods and the library", offered(bush, "SCENE"), offered(bush, "INVENTORY"), offered(bush, "NONSENSE"))
AddComponentAction("SCENE", "timer", offer("JOIN"), "two")
show("a second collector replaces the first", offered(bush, "SCENE"), bush:HasActionComponent("timer"))
bush:RemoveComponent("pickable")
show("removed", offered(bush, "SCENE"), bush.actioncomponents, bush:HasActionComponent("pickable"))
show("unknown component", bush:HasActionComponent("nonsense"))

local collectors = upvalue(EntityScript.CollectActions, "COMPONENT_ACTIONS")
collectors.SCENE.workable = offer("DIG")
show("patched", offered(bush, "SCENE"), collectors == upvalue(EntityScript.IsActionValid, "COMPONENT_ACTIONS"))

for _, id in ipairs({ "CHOP", "DIG", "HAMMER" }) do
    bush.components.workable:SetWorkAction(ACTIONS[id])
    bush.components.workable:SetWorkLeft(1)
    show("valid " .. id, bush:IsActionValid(ACTIONS[id]), bush:IsActionValid(ACTIONS[id], false),
        bush:IsActionValid(ACTIONS[id], true))
end
AddComponentAction("ISVALID", "knownlocations", function(_, action) return action == ACTIONS.MINE end, "one")
local rock = thing("knownlocations")
show("a mod's validator", rock:IsActionValid(ACTIONS.MINE), rock:IsActionValid(ACTIONS.CHOP))

local networked = Lab.spawn("flint", 0, 0)
networked:RemoveComponent("inspectable")
show("replicated", #networked.actionreplica.actioncomponents:value() == #networked.actioncomponents)
show.try("no mod name", AddComponentAction, "SCENE", "timer", print)
