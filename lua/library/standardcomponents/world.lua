-- Helpers that tie an entity to the world's managers.
local Kit = require("util/componentkit")

local function start_regrowth(inst) TheWorld:PushEvent("beginregrowth", inst) end

function RemoveFromRegrowthManager(inst)
    inst:RemoveEventCallback("onremove", start_regrowth)
    inst:RemoveEventCallback("despawnedfromhaunt", RemoveFromRegrowthManager)
    inst.OnStartRegrowth = nil
end

function AddToRegrowthManager(inst)
    inst:ListenForEvent("onremove", start_regrowth)
    inst:ListenForEvent("despawnedfromhaunt", RemoveFromRegrowthManager)
    inst.OnStartRegrowth = start_regrowth
end

local function wax_plant()
    require("dstlab/host").unsupported("module", "prefabs/waxed_plant_common")
end

function MakeWaxablePlant(inst)
    local waxable = inst:AddComponent("waxable")
    waxable:SetWaxfn(wax_plant)
    waxable:SetNeedsSpray(true)
end

function IsWithinHermitCrabArea(inst)
    local house = Kit.tell(TheWorld, "hermitcrab_relocation_manager", "GetPearlsHouse")
    local score = house and house.components.pearldecorationscore
    return score and score:IsEnabled() and score:IsEntityWithin(inst) or false
end

---@param callbackfn fun(inst: EntityScript, within: boolean)
function MakeHermitCrabAreaListener(inst, callbackfn)
    if not callbackfn then return end
    local function report() callbackfn(inst, IsWithinHermitCrabArea(inst)) end
    inst:ListenForEvent("ms_updatepearldecorationscore_tiles", report, TheWorld)
    inst:ListenForEvent("pearldecorationscore_updatestatus", report, TheWorld)
    inst:ListenForEvent("onbuilt", report)
    inst:ListenForEvent("entitywake", report)
end
