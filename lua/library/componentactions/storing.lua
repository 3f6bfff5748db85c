-- Putting an item somewhere, giving it away, and taking it back.
local client, rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM = {}, {}

local says = client.says
local storage = require("componentactions/storage")

local function give_to_player(inst, doer, player)
    if client.is_riding(player) or player:HasTag("wereplayer") or storage.is_only_worn(inst) then return end
    local one_only = client.is_pressing(doer, CONTROL_FORCE_STACK) or not says(inst, "stackable", "IsStack")
    return one_only and "GIVETOPLAYER" or "GIVEALLTOPLAYER"
end

local function give_to_thing(inst, target, right)
    if target:HasTag("alltrader") then return not right and "GIVE" end
    if inst:HasTag("reviver") and target:HasTag("ghost") then return "GIVE" end
    if client.is_ruined(target) then return end
    if inst:HasTag("boatcannon_ammo") and target:HasTag("boatcannon") and not target:HasTag("ammoloaded") then
        return "BOAT_CANNON_LOAD_AMMO"
    end
    return target:HasTag("inventoryitemholder_give") and "GIVE"
end

function USEITEM.inventoryitem(inst, doer, target, right)
    local item = inst.replica.inventoryitem
    if item and storage.is_bound_elsewhere(item, target) then return end
    if item and storage.takes_items(target) and item:IsGrandOwner(doer) then
        return storage.put_in(inst, doer, target)
    end
    if item and item:CanOnlyGoInPocketOrPocketContainers() then return end
    if storage.is_building_site(target) then return storage.build_with(inst, doer, target) end
    if target:HasTag("playerghost") then return inst:HasTag("reviver") and "GIVETOPLAYER" end
    if target:HasTag("player") then return not right and give_to_player(inst, doer, target) end
    return not client.is_riding(doer) and give_to_thing(inst, target, right)
end

function USEITEM.tradable(_, doer, target)
    return target:HasTag("trader") and not target:HasAnyTag("player", "ghost") and client.can_reach(doer, target)
        and "GIVE"
end

function USEITEM.moonrelic(_, doer, target)
    return target:HasTag("moontrader") and not client.is_riding(doer) and "GIVE"
end

USEITEM.furnituredecor = rules.on_target("furnituredecortaker", "GIVE")
USEITEM.playbill = rules.on_target("playbill_lecturn", "GIVE")

function USEITEM.vasedecoration(inst, doer, target)
    return inst:HasTag("vasedecoration") and target:HasTag("vase") and client.can_reach(doer, target) and "DECORATEVASE"
end

function USEITEM.occupier(inst, doer, target)
    local kind = client.first_kind(target, OCCUPANTTYPE, "", "_occupiable")
    return kind and inst:HasTag(kind) and client.can_reach(doer, target) and "STORE"
end

SCENE.occupiable = rules.when_tagged("occupied", "HARVEST")
SCENE.shelf = rules.when_tagged("takeshelfitem", "TAKEITEM")

function SCENE.inventoryitemholder(inst, doer)
    if not inst:HasTag("inventoryitemholder_take") or inst:HasTag("fire") then return end
    local item = inst.takeitem and inst.takeitem:value()
    local one_only = item and says(item, "stackable", "IsStack") and client.is_pressing(doer, CONTROL_FORCE_STACK)
    return one_only and "TAKESINGLEITEM" or "TAKEITEM"
end

return rules.collectors({ SCENE = SCENE, USEITEM = USEITEM })
