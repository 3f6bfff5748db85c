-- The ready-made states have the game's names, tags, handlers and timings.
require("stategraphs/commonstates")

local function Keys(set)
    local keys = table.getkeys(set)
    table.sort(keys)
    return table.concat(keys, " ")
end

Lab.out(Keys(CommonStates))
Lab.out(Keys(CommonHandlers))
for builder in ([[AddIdle AddWalkStates AddRunStates AddSleepStates AddSleepExStates AddFrozenStates AddCombatStates
    AddElectrocuteStates AddFossilizedStates AddHopStates AddSinkAndWashAshoreStates AddVoidFallStates AddCorpseStates
    AddInitState AddIpecacPoopState AddParasiteReviveState]]):gmatch("%S+") do
    local states = {}
    CommonStates[builder](states)
    for _, state in ipairs(states) do
        Lab.out(("%s [%s] hears: %s"):format(state.name, Keys(state.tags), Keys(state.events)))
    end
end

local B = require("support/branches")
local states = {}
for builder in ("AddIdle AddWalkStates AddRunStates AddSleepExStates AddFrozenStates AddCombatStates"):gmatch("%S+") do
    CommonStates[builder](states)
end
local events = { CommonHandlers.OnLocomote(true, true) }
for handler in ("OnSleepEx OnWakeEx OnFreeze OnAttack OnAttacked OnDeath"):gmatch("%S+") do
    table.insert(events, CommonHandlers[handler]())
end
package.loaded["stategraphs/SGcommon"] = StateGraph("common", states, events, "idle")

local inst, foe = B.dummy(0, 0), B.dummy(2, 0)
inst.entity:AddSoundEmitter()
MakeCharacterPhysics(inst, 10, 0.5)
for name in ("locomotor sleeper freezable lootdropper"):gmatch("%S+") do
    inst:AddComponent(name)
end
inst.components.sleeper:SetSleepTest(function() return false end)
inst.components.sleeper:SetWakeTest(function() return false end)
inst:SetStateGraph("SGcommon")
Lab.wake(inst)

local start, seen
inst:ListenForEvent("newstate", function(_, data) table.insert(seen, data.statename .. "@" .. GetTick() - start) end)
local function Watch(component, method, ticks, ...)
    start, seen = GetTick(), {}
    inst.components[component][method](inst.components[component], ...)
    Lab.step(ticks)
    Lab.out(method .. ": " .. table.concat(seen, " "))
end
Watch("locomotor", "WalkInDirection", 40, 90)
Watch("locomotor", "RunInDirection", 40, -90)
Watch("locomotor", "Stop", 40)
Watch("sleeper", "GoToSleep", 40)
Watch("sleeper", "WakeUp", 40)
Watch("combat", "GetAttacked", 5, foe, 1)
Watch("combat", "GetAttacked", 35, foe, 1)
Watch("combat", "ForceAttack", 40)
Watch("freezable", "Freeze", 10)
Watch("freezable", "Thaw", 10)
Watch("freezable", "Unfreeze", 40)
Watch("health", "Kill", 10)
