-- Putting an item somewhere, giving it away, and taking it back.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM = {}, {}

local says = Client.says
local Storage = require("componentactions/storage")

local function give_to_player(inst, doer, player)
    if Client.is_riding(player) or player:HasTag("wereplayer") or Storage.is_only_worn(inst) then return end
    local one_only = Client.is_pressing(doer, CONTROL_FORCE_STACK) or not says(inst, "stackable", "IsStack")
    return one_only and "GIVETOPLAYER" or "GIVEALLTOPLAYER"
end

local function give_to_thing(inst, target, right)
    if target:HasTag("alltrader") then return not right and "GIVE" end
    if inst:HasTag("reviver") and target:HasTag("ghost") then return "GIVE" end
    if Client.is_ruined(target) then return end
    if inst:HasTag("boatcannon_ammo") and target:HasTag("boatcannon") and not target:HasTag("ammoloaded") then
        return "BOAT_CANNON_LOAD_AMMO"
    end
    return target:HasTag("inventoryitemholder_give") and "GIVE"
end

function USEITEM.inventoryitem(inst, doer, target, right)
    local item = inst.replica.inventoryitem
    if item and Storage.is_bound_elsewhere(item, target) then return end
    if item and Storage.takes_items(target) and item:IsGrandOwner(doer) then
        return Storage.put_in(inst, doer, target)
    end
    if item and item:CanOnlyGoInPocketOrPocketContainers() then return end
    if Storage.is_building_site(target) then return Storage.build_with(inst, doer, target) end
    if target:HasTag("playerghost") then return inst:HasTag("reviver") and "GIVETOPLAYER" end
    if target:HasTag("player") then return not right and give_to_player(inst, doer, target) end
    return not Client.is_riding(doer) and give_to_thing(inst, target, right)
end

function USEITEM.tradable(_, doer, target)
    return target:HasTag("trader") and not target:HasAnyTag("player", "ghost") and Client.can_reach(doer, target)
        and "GIVE"
end

function USEITEM.moonrelic(_, doer, target)
    return target:HasTag("moontrader") and not Client.is_riding(doer) and "GIVE"
end

USEITEM.furnituredecor = Rules.on_target("furnituredecortaker", "GIVE")
USEITEM.playbill = Rules.on_target("playbill_lecturn", "GIVE")

function USEITEM.vasedecoration(inst, doer, target)
    return inst:HasTag("vasedecoration") and target:HasTag("vase") and Client.can_reach(doer, target) and "DECORATEVASE"
end

function USEITEM.occupier(inst, doer, target)
    local kind = Client.first_kind(target, OCCUPANTTYPE, "", "_occupiable")
    return kind and inst:HasTag(kind) and Client.can_reach(doer, target) and "STORE"
end

SCENE.occupiable = Rules.when_tagged("occupied", "HARVEST")
SCENE.shelf = Rules.when_tagged("takeshelfitem", "TAKEITEM")

function SCENE.inventoryitemholder(inst, doer)
    if not inst:HasTag("inventoryitemholder_take") or inst:HasTag("fire") then return end
    local item = inst.takeitem and inst.takeitem:value()
    local one_only = item and says(item, "stackable", "IsStack") and Client.is_pressing(doer, CONTROL_FORCE_STACK)
    return one_only and "TAKESINGLEITEM" or "TAKEITEM"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM })
