local B = require("support/branches")
require("stategraphs/commonstates")

local states = {}
CommonStates.AddIdle(states)
CommonStates.AddRunStates(states)
CommonStates.AddAmphibiousCreatureHopStates(states, { swimming_clear_collision_frame = 9 * FRAMES })
package.loaded["stategraphs/SGamphibian"] =
    StateGraph("amphibian", states, { CommonHandlers.OnLocomote(true, false), CommonHandlers.OnHop() }, "idle")

Lab.terrain("ocean", 12, -60, 60, 60)
local inst = B.dummy(0, 0)
MakeCharacterPhysics(inst, 10, 0.5)
local locomotor = inst:AddComponent("locomotor")
locomotor.pathcaps = { allowocean = true }
locomotor:SetAllowPlatformHopping(true)
inst:AddComponent("embarker")
inst:AddComponent("amphibiouscreature"):SetBanks("hound", "hound_water")
inst:SetStateGraph("SGamphibian")
Lab.wake(inst)

local function Cross(x)
    locomotor:GoToPoint(Vector3(x, 0, 0), nil, true)
    B.state(inst, "hop_pre", "it leaps at the shore")
    Lab.out(("from about %.0f"):format(inst:GetPosition().x))
    B.expect("and arrives", function() return inst:GetDistanceSqToPoint(x, 0, 0) < 0.1 end, 20)
    Lab.out("swimming: " .. tostring(inst:HasTag("swimming")))
end
Cross(25)
Cross(0)
