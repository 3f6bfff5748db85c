local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED = {}, {}, {}

local Storage = require("componentactions/storage")

function SCENE.burnable(inst, doer, right)
    return inst:HasTag("smolder") and "SMOTHER"
        or right and doer:HasTag("controlled_burner") and inst:HasTag("stokeablefire") and "STOKEFIRE"
end

function USEITEM.fuel(inst, doer, target)
    if not Client.can_reach(doer, target) then return end
    if Storage.is_ingredient_for(inst, target) and Client.says(target, "container", "IsOpenedBy", doer) then return end
    local kind = Client.first_kind(inst, FUELTYPE, "", "_fuel")
    return kind and target:HasTag(kind .. "_fueled") and (inst:GetIsWet() and "ADDWETFUEL" or "ADDFUEL")
end

local function light(_, _, target)
    local out_of_fuel = target:HasTag("fueldepleted") and not target:HasTag("burnableignorefuel")
    return target:HasTag("canlight") and not out_of_fuel and not target:HasTag("INLIMBO") and "LIGHT"
end

USEITEM.lighter = light

function EQUIPPED.lighter(inst, doer, target, right)
    return right and light(inst, doer, target)
end

function USEITEM.smotherer(inst, _, target)
    if target:HasTag("smolder") then return "SMOTHER" end
    return inst:HasTag("frozen") and target:HasTag("fire") and not Client.says(target, "inventoryitem", "IsHeld")
        and "MANUALEXTINGUISH"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED })
