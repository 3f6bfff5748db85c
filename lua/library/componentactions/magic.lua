local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED, INVENTORY = {}, {}, {}, {}, {}

local function is_initiated(doer, staff)
    for _, school in pairs(SPELLTYPES) do
        if staff:HasTag(school .. "_spellcaster") and not doer:HasTag(school .. "_spelluser") then return false end
    end
    return true
end

local function has_hands_for(doer, staff)
    return not (staff:HasTag("crushitemcast") and (Client.is_riding(doer) or Client.is_heavy_lifting(doer)))
end

local function can_be_unmade(target)
    local recipe = AllRecipes[target.prefab]
    return recipe ~= nil and not FunctionOrValue(recipe.no_deconstruction, target)
end

local function can_be_moved(staff, doer, target)
    if not target:HasTag("locomotor") then return false end
    return staff:HasTag("castonlocomotors") or staff:HasTag("castonlocomotorspvp")
        and (target == doer or TheNet:GetPVPEnabled() or not (target:HasTag("player") and doer:HasTag("player")))
end

local WORKABLE = { "CHOP_workable", "DIG_workable", "HAMMER_workable", "MINE_workable" }

function EQUIPPED.spellcaster(inst, doer, target, right)
    if not (right and is_initiated(doer, inst)) or target:HasTag("nomagic") then return end
    local suits = inst:HasTag("castontargets")
        or inst:HasTag("castonrecipes") and can_be_unmade(target)
        or can_be_moved(inst, doer, target)
        or inst:HasTag("castonworkable") and target:HasAnyTag(WORKABLE)
        or inst:HasTag("castoncombat") and Client.says(doer, "combat", "CanTarget", target)
    return suits and has_hands_for(doer, inst) and "CASTSPELL"
end

local function suits_ground(staff, pos)
    local map, on_water = TheWorld.Map, staff:HasTag("castonpointwater")
    if staff:HasTag("castonpoint") then return map:IsAboveGroundAtPoint(pos.x, pos.y, pos.z, on_water) end
    return on_water and map:IsOceanAtPoint(pos.x, pos.y, pos.z, false)
end

function POINT.spellcaster(inst, doer, pos, right)
    return right and is_initiated(doer, inst) and suits_ground(inst, pos)
        and not TheWorld.Map:IsGroundTargetBlocked(pos) and not Client.is_at_the_helm(doer)
        and has_hands_for(doer, inst) and "CASTSPELL"
end

function INVENTORY.spellcaster(inst, doer)
    return is_initiated(doer, inst) and inst:HasTag("castfrominventory") and has_hands_for(doer, inst) and "CASTSPELL"
end

function POINT.blinkstaff(_, doer, pos, right)
    local map, x, y, z = TheWorld.Map, pos:Get()
    local footing = right and (map:IsAboveGroundAtPoint(x, y, z) or map:GetPlatformAtPoint(x, z))
    return footing and not map:IsGroundTargetBlocked(pos) and not Client.is_at_the_helm(doer)
        and IsTeleportingPermittedFromPointToPoint(x, y, z, doer.Transform:GetWorldPosition()) and "BLINK"
end

function POINT.aoespell(inst, doer, pos, right)
    local controller = doer.HUD and doer.components.playercontroller
    if not right or controller and not controller:IsAOETargeting() then return end
    if Client.says(doer, "inventory", "GetActiveItem") then return end
    local aim = inst.components.aoetargeting
    if aim and not aim:IsEnabled() then return end
    aim = aim or {}
    return (aim.allowriding or not Client.is_riding(doer))
        and TheWorld.Map:CanCastAtPoint(pos, aim.alwaysvalid, aim.allowwater, aim.deployradius) and "CASTAOE"
end

local function is_open(book, doer)
    return doer.HUD ~= nil and doer.HUD:GetCurrentOpenSpellBook() == book
end

local function can_open(book, doer)
    return book.components.spellbook:CanBeUsedBy(doer) and doer.replica.inventory:GetActiveItem() == nil
end

function SCENE.spellbook(inst, doer, right)
    if not right or inst.replica.inventoryitem then return end
    if is_open(inst, doer) then return "CLOSESPELLBOOK" end
    local mount = doer.replica.rider and doer.replica.rider:GetMount()
    return can_open(inst, doer) and not (mount and Client.says(mount, "container", "IsOpenedBy", doer))
        and "USESPELLBOOK"
end

function INVENTORY.spellbook(inst, doer)
    if is_open(inst, doer) then return "CLOSESPELLBOOK" end
    return can_open(inst, doer) and not inst:HasTag("fueldepleted") and inst.replica.inventoryitem:IsGrandOwner(doer)
        and "USESPELLBOOK"
end

function SCENE.magician(inst, doer)
    return inst == doer and inst:HasTag("usingmagiciantool") and "STOPUSINGMAGICTOOL"
end

function INVENTORY.magiciantool(inst, doer, right)
    if not doer:HasTag("magician") then return end
    local controller = doer.components.playercontroller
    local asked_for = not controller.isclientcontrollerattached
        and (right or controller:IsControlPressed(CONTROL_FORCE_INSPECT))
    return (asked_for or Client.says(inst, "equippable", "IsEquipped")) and "USEMAGICTOOL"
end

function SCENE.channelable(inst, doer, right)
    if not (right and inst:HasTag("channelable")) then return end
    return doer:HasTag("channeling") and "STOPCHANNELING" or not inst:HasTag("channeled") and "STARTCHANNELING"
end

local function channel_cast(_, doer)
    if doer.IsChannelCasting == nil then return end
    return not doer:IsChannelCasting() and "START_CHANNELCAST" or doer:IsChannelCastingItem() and "STOP_CHANNELCAST"
end

INVENTORY.channelcastable = channel_cast

function EQUIPPED.channelcastable(inst, doer, target)
    return doer == target and channel_cast(inst, doer)
end

local function can_use_watch(doer, watch)
    return watch:HasTag("pocketwatch_inactive") and doer:HasTag("pocketwatchcaster")
end

local function rides_with(doer, watch)
    return not Client.is_riding(doer) or watch:HasTag("pocketwatch_mountedcast")
end

function INVENTORY.pocketwatch(inst, doer)
    return can_use_watch(doer, inst) and inst:HasTag("pocketwatch_castfrominventory") and rides_with(doer, inst)
        and "CAST_POCKETWATCH"
end

function USEITEM.pocketwatch(inst, doer, target)
    return can_use_watch(doer, inst) and inst.pocketwatch_CanTarget and inst:pocketwatch_CanTarget(doer, target)
        and rides_with(doer, inst) and "CAST_POCKETWATCH"
end

function USEITEM.pocketwatch_dismantler(_, doer, target)
    return doer:HasTag("clockmaker") and target:HasTag("pocketwatch") and "DISMANTLE_POCKETWATCH"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
