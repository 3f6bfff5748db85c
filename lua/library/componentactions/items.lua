-- Picking up, wearing, dropping and placing.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED, INVENTORY = {}, {}, {}, {}, {}

local says = Client.says

local function is_safe_to_touch(inst)
    return not inst:HasAnyTag("catchable", "smolder") and (not inst:HasTag("fire") or inst:HasTag("lighter"))
end

local function suits_button(inst, doer, right)
    if not right then
        return not inst:HasTag("spider") and (not inst:HasTag("heavy") or inst:HasTag("heavylift_lmb"))
    end
    return (not inst:HasTag("spider") or doer:HasTag("spiderwhisperer"))
        and (inst.replica.container == nil or inst.replica.equippable ~= nil)
end

function SCENE.inventoryitem(inst, doer, right)
    local inventory = doer.replica.inventory
    return inst.replica.inventoryitem:CanBePickedUp(doer) and inventory
        and (inventory:GetNumSlots() > 0 or inst.replica.equippable)
        and is_safe_to_touch(inst) and suits_button(inst, doer, right) and "PICKUP"
end

function EQUIPPED.nabbag(_, doer, target, right)
    return right and says(target, "inventoryitem", "CanBePickedUp", doer)
        and not target:HasAnyTag("_container", "heavy", "fire") and "NABBAG"
end

local function is_stuck_on(item)
    return says(item, "equippable", "ShouldPreventUnequipping")
end

function POINT.inventoryitem(inst, doer, _, right)
    return not right and inst.replica.inventoryitem:IsHeldBy(doer)
        and not (says(inst, "equippable", "IsEquipped") and is_stuck_on(inst))
        and not says(doer, "inventory", "IsFloaterHeld") and "DROP"
end

function INVENTORY.playerfloater(inst)
    return says(inst, "equippable", "IsEquipped") and "DROP"
end

function INVENTORY.equippable(inst, doer)
    local equippable, inventory = inst.replica.equippable, doer.replica.inventory
    if equippable:IsEquipped() then return not is_stuck_on(inst) and "UNEQUIP" end
    if equippable:IsRestricted(doer) then return end
    local worn = inventory and inventory:GetEquippedItem(equippable:EquipSlot())
    return not (worn and is_stuck_on(worn)) and "EQUIP"
end

function USEITEM.stackable(inst, _, target)
    local stack, item = target.replica.stackable, target.replica.inventoryitem
    return inst.prefab == target.prefab and inst:StackableSkinHack(target)
        and stack and not stack:IsFull() and item and not item:IsHeld() and "COMBINESTACK"
end

local PLACINGS = { DEPLOY = true, DEPLOY_TILEARRIVE = true, DEPLOY_FLOATING = true }

function POINT.deployable(inst, doer, pos, right)
    local item, controller = inst.replica.inventoryitem, doer.components.playercontroller
    if not (right and item) then return end
    if controller and controller:IsAxisAlignedPlacement() then pos = controller:GetPlacerPosition() end
    local placer = controller and controller.deployplacer
    -- The server has no placer, so it takes the client's word; the action checks again.
    local requested = CLIENT_REQUESTED_ACTION
    if requested and PLACINGS[requested.id] then return requested.id end
    if not item:CanDeploy(pos, nil, doer, placer and placer.Transform:GetRotation() or 0) then return end
    if inst:HasTag("tile_deploy") then return "DEPLOY_TILEARRIVE" end
    if inst.CanTossInWorld and inst:HasTag("projectile") and not inst:CanTossInWorld(doer, pos) then return end
    return "DEPLOY", inst:HasTag("boatbuilder") and "DEPLOY_FLOATING"
end

function INVENTORY.deployable(inst, doer)
    local controller = doer.components.playercontroller
    if controller == nil or controller.deploy_mode then return end
    return Client.carries(doer, inst) and inst.replica.inventoryitem:IsDeployable(doer)
        and (inst:HasTag("boatbuilder") or not says(doer, "inventory", "IsFloaterHeld")) and "TOGGLE_DEPLOY_MODE"
end

SCENE.trap = Rules.when_tagged("trapsprung", "CHECKTRAP")
USEITEM.bait = Rules.on_target("canbait", "BAIT")

function SCENE.heavyobstacleusetarget(inst, doer, right)
    local load, accepts = Client.on_back(doer), inst.use_heavy_obstacle_action_filter
    return right and load and load:HasTag("heavy") and inst:HasTag("can_use_heavy")
        and (accepts == nil or accepts(inst, doer, load)) and "USE_HEAVY_OBSTACLE"
end

-- Registered so that clients know of the component; the player's action picker does the offering.
SCENE.grabbable = Rules.always(false)

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
