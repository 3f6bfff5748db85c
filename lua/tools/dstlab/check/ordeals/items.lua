-- What happens to things that players carry.
local Stage = require("dstlab/check/stage")
local add = require("dstlab/check/ordeals").add

local MOMENT, SECOND = 5, 30
local NEARBY = 1.5

local function can_carry(parts)
    return parts.inventoryitem and parts.inventoryitem.cangoincontainer ~= false
end

local function can_equip(parts, _, player)
    return parts.equippable and parts.inventoryitem and not (player and parts.equippable:IsRestricted(player))
end

add("equip", "equip", "equipping %s", can_equip, function(inst, player, parts)
    local slot = parts.equippable.equipslot
    player.components.inventory:Equip(inst)
    Stage.wait(SECOND)
    local foe = Stage.prop("creature", 0, NEARBY)
    if foe then
        Stage.doing("equip", "fighting with %s equipped")
        Stage.attack(player, foe)
        Stage.attack(foe, player)
        Stage.wait(SECOND)
    end
    Stage.doing("equip", "unequipping %s")
    if player.components.inventory:GetEquippedItem(slot) == inst then
        player.components.inventory:DropItem(inst, true)
    end
end)

add("wear", "equip", "wearing %s out", function(parts, inst, player)
    return (parts.finiteuses or parts.armor or parts.fueled) and can_equip(parts, inst, player)
end, function(inst, player, parts)
    player.components.inventory:Equip(inst)
    Lab.step(1)
    if not inst:IsValid() then
        return
    elseif parts.finiteuses then
        parts.finiteuses:Use(parts.finiteuses:GetUses())
    elseif parts.armor then
        parts.armor:TakeDamage(parts.armor.condition)
    elseif parts.fueled and parts.fueled.consuming then
        parts.fueled:DoDelta(-parts.fueled.currentfuel)
    end
end)

add("pickup", "pickup", "picking %s up and dropping it", function(parts)
    return can_carry(parts) and parts.inventoryitem.canbepickedup
end, function(inst, player)
    BufferedAction(player, inst, ACTIONS.PICKUP):Do()
    Stage.wait(MOMENT)
    if inst:IsValid() and inst.components.inventoryitem.owner == player then
        player.components.inventory:DropItem(inst, true)
    end
end)

add("eat", "eat", "eating %s", function(parts, inst, player)
    return parts.edible and parts.inventoryitem and (not player or player.components.eater:CanEat(inst))
end, function(inst, player)
    player.components.inventory:GiveItem(inst)
    if inst:IsValid() then
        player.components.eater:Eat(inst, player)
    end
    Stage.wait(SECOND)
end)

add("cook", "cook", "cooking %s on a fire", function(parts)
    return parts.cookable and can_carry(parts)
end, function(inst, player)
    local fire = Stage.prop("fire")
    player.components.inventory:GiveItem(inst)
    if fire and inst:IsValid() then
        BufferedAction(player, fire, ACTIONS.COOK, inst):Do()
    end
end)

add("spoil", "spoil", "letting %s spoil", function(parts)
    return parts.perishable
end, function(_, _, parts)
    parts.perishable:Perish()
end)
