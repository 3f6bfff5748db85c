local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED = {}, {}, {}, {}

local function may_cook_on(doer, cooker)
    return not cooker:HasTag("fueldepleted") and (not cooker:HasTag("dangerouscooker") or doer:HasTag("expertchef"))
end

function USEITEM.cookable(_, doer, target)
    return target:HasTag("cooker") and may_cook_on(doer, target) and Client.can_reach(doer, target) and "COOK"
end

function USEITEM.cooker(inst, doer, target)
    if not (may_cook_on(doer, inst) and target:HasTag("cookable")) or target:HasAnyTag("fire", "catchable") then
        return
    end
    local item = target.replica.inventoryitem
    return Client.can_reach(doer, target) and (item == nil or item:IsHeld() or item:CanBePickedUp(doer)) and "COOK"
end

local cook_with_tool = USEITEM.cooker

function EQUIPPED.cooker(inst, doer, target, right)
    return right and cook_with_tool(inst, doer, target)
end

function SCENE.stewer(inst, doer, right)
    if inst:HasTag("burnt") or Client.is_riding(doer) then return end
    if inst:HasTag("donecooking") then return "HARVEST" end
    local ready = inst:HasTag("readytocook") and (not inst:HasTag("mastercookware") or doer:HasTag("masterchef"))
    return right and (ready or Client.has_filled(doer, inst)) and "COOK"
end

function SCENE.madsciencelab(inst, doer, right)
    return right and (inst:HasTag("readytocook") or Client.has_filled(doer, inst)) and "COOK"
end

function SCENE.dryer(inst)
    return inst:HasTag("dried") and not inst:HasTag("burnt") and "HARVEST"
end

function USEITEM.dryable(inst, _, target)
    return inst:HasTag("dryable") and target:HasTag("candry") and not target:HasTag("burnt") and "DRY"
end

function USEITEM.preservative(_, _, target, right)
    return right and target.replica.health == nil and target:HasAnyTag("fresh", "stale", "spoiled")
        and target:HasTag("cookable") and not target:HasAnyTag("deployable", "smallcreature") and "APPLYPRESERVATIVE"
end

USEITEM.bottler = Rules.on_target("canbebottled", "BOTTLE")
USEITEM.fillable = Rules.on_target("watersource", "FILL")
USEITEM.watersource = Rules.on_target("fillable", "FILL")

function EQUIPPED.fillable(_, _, target, right)
    return right and target:HasTag("watersource") and "FILL"
end

function POINT.fillable(inst, _, pos)
    return inst:HasTag("fillable_showoceanaction") and TheWorld.Map:IsOceanAtPoint(pos.x, 0, pos.z) and "FILL_OCEAN"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED })
