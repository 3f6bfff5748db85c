local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

local says = Client.says

function SCENE.activatable(inst, doer, right)
    if not inst:HasTag("inactive") or inst:HasAnyTag("smolder", "fire") then return end
    -- The other button is taken: by dismantling, or by picking up.
    if right then return not (inst:HasTag("engineering") and doer:HasTag("portableengineer")) and "ACTIVATE" end
    return inst.replica.inventoryitem == nil and not inst:HasTag("activatable_forceright") and "ACTIVATE"
end

local function switch_machine(inst, _, right)
    if not (right and inst:HasTag("enabled")) or inst:HasAnyTag("cooldown", "fueldepleted") then return end
    local held, equippable = says(inst, "inventoryitem", "IsHeld"), inst.replica.equippable
    if inst:HasTag("groundonlymachine") and (held or Client.is_floating(inst)) then return end
    if held and equippable and not equippable:IsEquipped() then return end
    return inst:HasTag("turnedon") and "TURNOFF" or "TURNON"
end

INVENTORY.machine = switch_machine

function SCENE.machine(inst, doer, right)
    return not inst:HasAnyTag("alwayson", "emergency") and switch_machine(inst, doer, right)
end

function INVENTORY.toggleableitem(inst, doer)
    return Client.carries(doer, inst) and "USEITEM"
end

function INVENTORY.useableitem(inst, doer)
    return not inst:HasAnyTag("inuse", "cannotuse") and says(inst, "equippable", "IsEquipped")
        and says(doer, "inventory", "IsOpenedBy", doer) and "USEITEM"
end

function USEITEM.useabletargeteditem(inst, doer, target)
    if inst:HasTag("inuse_targeted") then return end
    local suits = inst.UseableTargetedItem_ValidTarget and inst:UseableTargetedItem_ValidTarget(target, doer)
        or target.prefab and inst:HasTag(target.prefab .. "_targeter")
    return suits and (inst:HasTag("useabletargeteditem_mounted") or not Client.is_riding(doer)) and "USEITEMON"
end

function INVENTORY.useabletargeteditem(inst)
    return inst:HasAllTags("useabletargeteditem_inventorydisable", "inuse_targeted") and "STOPUSINGITEM"
end

USEITEM.fan, INVENTORY.fan = Rules.always("FAN"), Rules.always("FAN")
SCENE.pushable = Rules.on_right_click("START_PUSHING")
SCENE.lock = Rules.when_tagged("unlockable", "UNLOCK")

local function unlock(inst, _, target)
    local kind = Client.first_kind(target, LOCKTYPE, "", "_lock")
    return kind and inst:HasTag(kind .. "_key") and "UNLOCK"
end

USEITEM.key, EQUIPPED.key = unlock, unlock

function USEITEM.klaussackkey(inst, doer, target)
    return inst:HasTag("klaussackkey") and target:HasTag("klaussacklock") and Client.can_reach(doer, target)
        and "USEKLAUSSACKKEY"
end

function SCENE.battery(inst, doer)
    return inst:HasTag("battery") and doer:HasTag("batteryuser") and "CHARGE_FROM"
end

local function charge(inst, _, target, right)
    return right and inst:HasTag("batteryuser") and target:HasTag("battery") and "CHARGE_FROM"
end

USEITEM.batteryuser, EQUIPPED.batteryuser = charge, charge

function SCENE.electricconnector(inst, _, right)
    if right then return inst:HasTag("is_electrically_linked") and "ENDELECTRICLINK" end
    return not inst:HasTag("fully_electrically_linked") and "STARTELECTRICLINK"
end

function INVENTORY.upgrademodule(inst, doer)
    if not doer:HasTag("upgrademoduleowner") then return end
    return doer.CanUpgradeWithModule and not doer:CanUpgradeWithModule(inst) and "APPLYMODULE_FAIL" or "APPLYMODULE"
end

function INVENTORY.upgrademoduleremover(_, doer)
    if not doer:HasTag("upgrademoduleowner") then return end
    return doer.CanRemoveModules and not doer:CanRemoveModules() and "REMOVEMODULES_FAIL" or "REMOVEMODULES"
end

SCENE.worldmigrator = Rules.when_tagged("migrator", "MIGRATE")

function SCENE.teleporter(inst, doer, right)
    if not inst:HasTag("teleporter") then return end
    if not inst:HasAnyTag("townportal", "vault_teleporter") then return "JUMPIN" end
    return right and not doer:HasTag("channeling") and "TELEPORT"
end

function INVENTORY.teleporter(inst, doer)
    return inst:HasTag("teleporter") and not doer:HasTag("channeling") and "TELEPORT"
end

local function can_work_remote(doer, remote)
    return not remote:HasTag("engineering") or doer:HasTag("handyperson")
end

function INVENTORY.remoteteleporter(inst, doer)
    local equippable = inst.replica.equippable
    return can_work_remote(doer, inst) and (equippable == nil or equippable:IsEquipped()) and "REMOTE_TELEPORT"
end

function EQUIPPED.remoteteleporter(inst, doer, target)
    return doer == target and can_work_remote(doer, inst) and not Client.uses_gamepad(doer) and "REMOTE_TELEPORT"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
