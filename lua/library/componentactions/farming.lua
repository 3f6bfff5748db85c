local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED, INVENTORY, ISVALID = {}, {}, {}, {}, {}, {}

local function gather(tag)
    return function(inst) return inst:HasTag(tag) and not inst:HasAnyTag("fire", "intense") and "PICK" end
end

SCENE.pickable, SCENE.searchable = gather("pickable"), gather("searchable")
SCENE.harvestable = Rules.when_tagged("harvestable", "HARVEST")

local function IsValidScytheTarget(target)
    return target:HasAnyTag("plant", "lichen", "oceanvine", "kelp")
end

function ISVALID.pickable(inst, action, right)
    return action == ACTIONS.SCYTHE and right and inst:HasTag("pickable") and IsValidScytheTarget(inst)
end

function SCENE.crop(inst, doer)
    return inst:HasAnyTag("readyforharvest", "withered") and doer.replica.inventory and "HARVEST"
end

function SCENE.farmplanttendable(inst, doer)
    return inst:HasTag("tendable_farmplant") and not inst:HasAnyTag("fire", "smolder") and not doer:HasTag("mime")
        and "INTERACT_WITH"
end

function USEITEM.plantable(_, _, target)
    return target:HasAnyTag("fertile", "fullfertile") and "PLANT"
end

function USEITEM.farmplantable(_, _, target)
    return target:HasTag("soil") and not target:HasTag("NOCLICK") and "PLANTSOIL"
end

local function fertilize_self(inst, doer)
    return inst:HasTag("fertilizer") and doer:HasTag("self_fertilizable") and Client.says(doer, "health", "CanHeal")
        and "FERTILIZE"
end

INVENTORY.fertilizer = fertilize_self

function USEITEM.fertilizer(inst, doer, target)
    local hungry = target:HasTag("notreadyforharvest") and not target:HasTag("withered")
        or target:HasAnyTag("fertile", "infertile", "barren", "fertilizable")
    return hungry and not Client.is_riding(doer) and "FERTILIZE" or doer == target and fertilize_self(inst, doer)
end

USEITEM.forcecompostable = Rules.on_target("compostingbin_accepts_items", "ADDCOMPOSTABLE")

function USEITEM.treegrowthsolution(_, _, target)
    return target:HasTag("tree") and not target:HasAnyTag("monster", "fire", "burnt", "stump", "leif", "no_force_grow")
        and "ADVANCE_TREE_GROWTH"
end

function POINT.farmtiller(_, _, pos, right)
    return right and TheWorld.Map:CanTillSoilAtPoint(pos:Get()) and "TILL"
end

function POINT.terraformer(inst, _, pos, right)
    local map, test = TheWorld.Map, inst:HasTag("plow") and "CanPlowAtPoint" or "CanTerraformAtPoint"
    return right and map[test](map, pos:Get()) and "TERRAFORM"
end

function POINT.wateryprotection(_, _, pos, right)
    return right and TheWorld.Map:GetTileAtPoint(pos:Get()) == WORLD_TILES.FARMING_SOIL and "POUR_WATER_GROUNDTILE"
end

function EQUIPPED.wateryprotection(_, _, target, right)
    return right and target:HasAnyTag("withered", "fire", "smolder") and "POUR_WATER"
end

return Rules.collectors({
    SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY, ISVALID = ISVALID,
})
