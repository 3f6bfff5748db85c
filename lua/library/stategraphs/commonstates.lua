--- Functions that append ready-made states to a stategraph's list.
CommonStates = {}
--- Functions that return ready-made event handlers.
CommonHandlers = {}

for subject in ([[simple locomotion sleep frozen fossilized hitrecovery electrocute combat corpse mutation
    hopping amphibious falling rowing]]):gmatch("%S+") do
    require("stategraphs/common/" .. subject)
end

local MINING_EFFECTS = {
    { tag = "frozen", fx = "mining_ice_fx", sound = "dontstarve_DLC001/common/iceboulder_hit" },
    { tag = "moonglass", fx = "mining_moonglass_fx", sound = "turnoftides/common/together/moon_glass/mine" },
    { tag = "LunarBuildup", fx = "mining_moonglass_fx", sound = "turnoftides/common/together/moon_glass/mine" },
    { tag = "crystal", fx = "mining_crystal_fx", sound = "turnoftides/common/together/moon_glass/mine" },
    { fx = "mining_fx", sound = "dontstarve/wilson/use_pick_rock" },
}

---@param inst table the miner
---@param target? table
---@param nosound? boolean
function PlayMiningFX(inst, target, nosound)
    if not (target and target:IsValid()) then return end
    for _, effect in ipairs(MINING_EFFECTS) do
        if effect.tag == nil or target:HasTag(effect.tag) then
            if target.Transform then
                SpawnPrefab(effect.fx).Transform:SetPosition(target.Transform:GetWorldPosition())
            end
            if not nosound and inst.SoundEmitter then inst.SoundEmitter:PlaySound(effect.sound) end
            return
        end
    end
end
