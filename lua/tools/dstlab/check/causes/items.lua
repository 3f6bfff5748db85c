-- What happens to things that can be carried.
local Causes = require("dstlab/check/causes")
local Players = require("dstlab/players")
local Stage = require("dstlab/check/stage")

local add, has = Causes.add, Causes.has
local MOMENT = 5
local HELD = "inventoryitem onputininventory ondropped onpickup enterlimbo exitlimbo "
local WORN = "equippable equipped unequipped equip unequip "
local ARMED = "weapon armor onattack onattackother onhitother attacked blocked armordamaged projectile "

local function can_carry(parts)
    return parts.inventoryitem and parts.inventoryitem.cangoincontainer ~= false
end

local function can_equip(parts)
    return parts.equippable and parts.inventoryitem
end

local function in_slot(slot)
    return function(parts) return can_equip(parts) and parts.equippable.equipslot == EQUIPSLOTS[slot] end
end

add("pickup", { doing = "picking $1 up and dropping it", routine = true,
    keys = HELD .. "inventory itemget itemlose gotnewitem dropitem onpickupitem",
    applies = function(parts) return can_carry(parts) and parts.inventoryitem.canbepickedup end,
    act = function(inst, _, player)
        if Stage.ground(inst) then BufferedAction(player, inst, ACTIONS.PICKUP):Do() end
        Lab.step(2)
        Stage.ground(inst)
    end })

add("carry", { doing = "carrying $1", keys = HELD, phase = "pickup", applies = can_carry,
    act = function(inst, _, player) Stage.carry(player, inst) end })

add("stow", { doing = "putting $1 in $2 and taking it out", keys = HELD .. "container", phase = "store",
    others = "chest pack", fits = has("container"), applies = can_carry, act = function(inst, parts, player, chest)
        local container = chest.components.container
        if parts.inventoryitem.canonlygoinpocket or not container:CanTakeItemInSlot(inst) then return end
        if not Stage.carry(player, inst) then return end
        container:GiveItem(parts.inventoryitem:RemoveFromOwner(true))
        Lab.step(2)
        Stage.ground(inst)
    end })

add("split", { doing = "stacking $1 and splitting the stack", keys = "stackable stacksizechange", phase = "pickup",
    applies = has("stackable inventoryitem"), act = function(inst, parts, player)
        if not Stage.carry(player, inst) or not Stage.carry(player, Stage.spawn(inst.prefab)) then
            if inst:IsValid() and parts.stackable:IsStack() then player.components.inventory:DropItem(inst) end
        end
    end })

add("equip", { doing = "equipping $1", keys = WORN, applies = can_equip, routine = true,
    forms = { "briefly", "keep" }, act = function(inst, _, player, _, form)
        if Stage.wield(player, inst) then Lab.step(MOMENT) end
        if form ~= "keep" then Stage.ground(inst) end
    end })

local function spar(wearer, foe)
    Stage.attack(wearer, foe)
    Stage.attack(foe, wearer)
    Lab.step(MOMENT)
end

add("fight", { doing = "fighting $2 with $1 equipped", keys = ARMED .. "equippable killed", phase = "equip",
    routine = true, others = "creature insect wall", fits = has("combat health"), applies = can_equip,
    act = function(inst, _, player, foe)
        if Stage.wield(player, inst) then spar(player, foe) end
    end })

add("slay", { doing = "killing $2 with $1 equipped", keys = "weapon killed onattack", phase = "equip",
    others = "monster insect", fits = has("combat health"), applies = can_equip, act = function(inst, _, player, foe)
        if not Stage.wield(player, inst) then return end
        foe.components.health:DoDelta(1 - foe.components.health.currenthealth)
        Stage.attack(player, foe)
        Stage.play_out(foe, MOMENT)
    end })

local function dress(inst, parts, player, wearer)
    if parts.equippable:IsRestricted(wearer) or not Stage.ground(inst) then return end
    wearer.components.inventory:Equip(inst)
    Lab.step(2)
    if wearer.components.combat then spar(wearer, player) end
    Stage.ground(inst)
end

add("crown", { doing = "putting $1 on $2", keys = WORN .. ARMED, phase = "equip", others = "pigman",
    applies = in_slot("HEAD"), fits = function(_, inst) return inst:HasTag("pig") end, act = dress })

add("display", { doing = "putting $1 on $2", keys = WORN, phase = "equip", others = "sewing_mannequin",
    applies = can_equip, fits = function(_, inst) return inst:HasTag("equipmentmodel") end,
    act = function(inst, _, player, model)
        if Stage.carry(player, inst) then model.components.trader:AcceptGift(player, inst) end
        Lab.step(2)
        Stage.ground(inst)
    end })

add("arm", { doing = "letting $2 fight with $1", keys = "weapon onattack", phase = "equip", others = "creature",
    doubt = "only another mod or the console gives a creature this weapon",
    applies = in_slot("HANDS"), fits = has("combat locomotor"), act = function(inst, parts, player, creature)
        if not creature.components.inventory then creature:AddComponent("inventory") end
        dress(inst, parts, player, creature)
    end })

add("wet", { doing = "soaking $1", keys = "inventoryitemmoisture wetnesschange", phase = "world", alone = true,
    applies = has("inventoryitem inventoryitemmoisture"),
    act = function(_, parts) parts.inventoryitem:AddMoisture(100) end })

add("sink", { doing = "dropping $1 in the ocean", phase = "world", late = true,
    keys = "floater floater_startfloating floater_stopfloating on_landed on_no_longer_landed submersible onsink",
    applies = can_carry, act = function(inst, _, player)
        local x, z = Stage.at(0, 24)
        Lab.terrain("ocean", x - 4, z - 4, x + 4, z + 4)
        if not Stage.carry(player, inst) then return end
        player.components.inventory:DropItem(inst, true, false, Vector3(x, 0, z))
        Lab.step(MOMENT)
        if Stage.carry(player, inst) and Stage.ground(inst) then Players.place(inst, Stage.at(1, 1)) end
    end })

add("wear", { doing = "wearing $1 out", keys = "finiteuses armor fueled percentusedchange armorbroke", phase = "equip",
    routine = true, late = true, applies = function(parts)
        return (parts.finiteuses or parts.armor or parts.fueled) and can_carry(parts)
    end, act = function(inst, parts, player)
        if not (parts.equippable and Stage.wield or Stage.carry)(player, inst) then
            return
        elseif parts.finiteuses then
            parts.finiteuses:Use(parts.finiteuses:GetUses())
        elseif parts.armor and parts.equippable then
            parts.armor:TakeDamage(parts.armor.condition)
        elseif parts.fueled and parts.fueled.consuming then
            parts.fueled:DoDelta(-parts.fueled.currentfuel)
        end
    end })

add("eat", { doing = "letting $2 eat $1", keys = "edible eater oneat oneaten hungerdelta", routine = true, late = true,
    others = "player creature monster", fits = has("eater"), applies = has("edible inventoryitem"),
    act = function(inst, _, player, eater)
        local is_at_hand = eater == player and Stage.carry(player, inst) or eater ~= player and Stage.ground(inst)
        if is_at_hand and eater.components.eater and eater.components.eater:CanEat(inst) then
            eater.components.eater:Eat(inst, eater == player and player or nil)
        end
    end })

add("cook", { doing = "cooking $1 on $2", keys = "cookable cooker", routine = true, late = true, others = "fire",
    fits = has("cooker"), applies = has("cookable inventoryitem"), act = function(inst, _, player, fire)
        if Stage.carry(player, inst) then BufferedAction(player, fire, ACTIONS.COOK, inst):Do() end
    end })

add("spoil", { doing = "letting $1 spoil", keys = "perishable perished perishchange", routine = true, late = true,
    alone = true, applies = has("perishable"), act = function(inst, parts)
        for _ = 1, 3 do
            if inst:IsValid() and parts.perishable and parts.perishable.updatetask then
                parts.perishable:LongUpdate((parts.perishable.perishtime or 0) * 0.45)
            end
        end
    end })
