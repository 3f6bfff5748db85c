-- What every player does unasked: says why something failed, and reaches for a spare when a tool wears out.
local function equip_spare(inst, slot, matches)
    local inventory = inst.components.inventory
    if inventory:GetEquippedItem(slot) ~= nil then return end
    local spare = inventory:FindItem(function(item)
        return item.components.equippable ~= nil and item.components.equippable.equipslot == slot and matches(item)
    end)
    if spare ~= nil then inventory:Equip(spare) end
end

local habits = {}

function habits.itemranout(inst, data)
    equip_spare(inst, data.equipslot, function(item) return item.prefab == data.prefab end)
end

function habits.umbrellaranout(inst, data)
    equip_spare(inst, data.equipslot, function(item) return item:HasTag("umbrella") end)
end

function habits.armorbroke(inst, data)
    local broken = data.armor
    local equippable = broken ~= nil and broken.components.equippable
    if not equippable then return end
    inst:DoTaskInTime(0, equip_spare, equippable.equipslot, function(item)
        return item ~= broken and item.prefab == broken.prefab
    end)
end

function habits.actionfailed(inst, data)
    local act = data.action
    if inst.components.talker == nil or act == nil or act.action.silent_fail then return end
    if data.reason ~= nil or not act.autoequipped or act.action.show_secondary_input_right then
        inst.components.talker:Say(GetActionFailString(inst, act.action.id, data.reason))
    end
end

function habits.wonteatfood(inst)
    if inst.components.talker ~= nil then inst.components.talker:Say(GetString(inst, "ANNOUNCE_EAT", "YUCKY")) end
end

function habits.onstartedfire(inst, data)
    if data ~= nil and data.target ~= nil and data.target:HasTag("structure") then inst.hasStartedFire = true end
end

function habits.onattackother(inst, data)
    if data ~= nil and data.target ~= nil and data.target:HasTag("player") then inst.hasAttackedPlayer = true end
end

function habits.killed(inst, data)
    if data ~= nil and data.victim ~= nil and data.victim:HasTag("player") then inst.hasKilledPlayer = true end
end

function habits.changearea(inst, area)
    inst.components.sanity:EnableLunacy(area ~= nil and table.contains(area.tags or {}, "lunacyarea"), "lunacyarea")
end

return function(inst)
    for event, habit in pairs(habits) do inst:ListenForEvent(event, habit) end
end
