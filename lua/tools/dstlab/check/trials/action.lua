-- Performs whatever the game would offer a player for an entity: on the ground, carried, and in hand.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")

local LONGEST_ACTION_TICKS = 150
local AFTERMATH_TICKS = 10
local TARGET_PARTS = { "creature", "tree", "plant", "fire", "food" }
local NO_TARGET = { name = "" }

-- The prefab trials do these, and the last two leave this world.
local COVERED = {}
for id in ("WALKTO PICKUP DROP EQUIP UNEQUIP EAT COOK MIGRATE JUMPIN"):gmatch("%S+") do
    COVERED[id] = true
end

local function carry(player, inst)
    local item = inst.components.inventoryitem
    if item and item.cangoincontainer ~= false then
        player.components.inventory:GiveItem(inst)
    end
    return item and inst:IsValid() and item.owner == player
end

local function wield(player, inst)
    local equippable = inst.components.equippable
    if equippable and inst.components.inventoryitem and not equippable:IsRestricted(player) then
        player.components.inventory:Equip(inst)
        return inst:IsValid() and equippable:IsEquipped()
    end
end

local function anywhere()
    return true
end

local function at_a_point(picker, inst, right)
    return picker:GetPointActions(Vector3(0, 0, -3), inst, right)
end

--- The ways to meet an entity. `offers` lists the actions for one mouse button.
local WAYS = {
    { name = "on the ground", hold = anywhere, offers = function(picker, inst, right)
        return picker:GetSceneActions(inst, right)
    end },
    { name = "in the inventory", hold = carry, offers = function(picker, inst, right)
        return picker:GetInventoryActions(inst, right)
    end },
    { name = "held over the ground", hold = carry, offers = at_a_point },
    { name = "held over", hold = carry, needs_target = true, offers = function(picker, inst, right, target)
        return picker:GetUseItemActions(target, inst, right)
    end },
    { name = "equipped", hold = wield, offers = at_a_point },
    { name = "aimed at", hold = wield, needs_target = true, offers = function(picker, inst, right, target)
        return picker:GetEquippedItemActions(target, inst, right)
    end },
}

local function offers_of(way, player, inst, target)
    local offers = {}
    for _, right in ipairs({ false, true }) do
        for _, offer in ipairs(way.offers(player.components.playeractionpicker, inst, right, target) or {}) do
            offers[#offers + 1] = offer
        end
    end
    return offers
end

local function arrange(job)
    local player = Stage.wearer()
    Stage.doing("spawn", "spawning %s")
    local inst = Lab.spawn(job.subject, 1.5, 0)
    Lab.step(1)
    return player, inst
end

local trials = {}

--- Asks for a job for each new action that `inst` is offered for, by itself or on one of the targets.
local function follow_offers(player, inst, name, targets, is_new)
    local held, hold
    for index, way in ipairs(WAYS) do
        if way.hold ~= hold then
            Stage.doing("pickup", "taking " .. name .. " in hand")
            hold = way.hold
            held = inst:IsValid() and hold(player, inst)
        end
        for _, target in ipairs(not held and {} or way.needs_target and targets() or { NO_TARGET }) do
            Stage.doing("action", "listing the actions for " .. name .. " " .. way.name .. " " .. target.name)
            local can_meet = target.inst ~= inst and (not target.inst or target.inst:IsValid())
            for _, offer in ipairs(can_meet and offers_of(way, player, inst, target.inst) or {}) do
                if is_new(offer.action) then
                    local detail = table.concat({ index, offer.action.id, target.name }, "\n")
                    Stage.follow_with("perform", "action", detail, name)
                end
            end
        end
    end
end

local function spawn_targets(names)
    local targets = {}
    for index, name in ipairs(names) do
        targets[index] = { name = name, inst = Lab.spawn(name, 0, 2) }
    end
    return targets
end

local function once_each(is_wanted)
    local seen = {}
    return function(action)
        local is_new = not seen[action] and is_wanted(action)
        seen[action] = true
        return is_new
    end
end

function trials.offer(job)
    local player, inst = arrange(job)
    local targets
    local function usual_targets()
        targets = targets or spawn_targets(Props.names(TARGET_PARTS))
        return targets
    end
    follow_offers(player, inst, job.subject, usual_targets, once_each(function(action)
        return action.mod_name ~= nil or job.role ~= "prop" and not COVERED[action.id]
    end))
end

--- Looks for the mods' actions that need two particular things. `job.detail` names prefabs that work by themselves.
function trials.pairs(job)
    local player, names = Stage.player(), Props.all()
    for name in job.detail:gmatch("[^\n]+") do
        names[#names + 1] = name
    end
    Stage.doing("spawn", "spawning the mod's prefabs side by side")
    local targets = spawn_targets(names)
    local is_new = once_each(function(action) return action.mod_name ~= nil end)
    for _, item in ipairs(spawn_targets(names)) do
        follow_offers(player, item.inst, item.name, function() return targets end, is_new)
        if item.inst:IsValid() then
            Stage.remove(item.inst)
        end
    end
end

--- A mod's action goes the whole way, through the player's stategraph. For the game's own, the effect is enough.
local function perform(player, offer)
    if not offer.action.mod_name then
        return offer:Do()
    end
    local ended = false
    local function note_end()
        ended = true
    end
    offer:AddSuccessAction(note_end)
    offer:AddFailAction(note_end)
    Stage.notes().performed = offer.action.id
    player.components.locomotor:PushAction(offer, true)
    for _ = 1, LONGEST_ACTION_TICKS do
        if ended then
            return
        end
        Lab.step(1)
    end
end

function trials.perform(job)
    local index, id, target = job.detail:match("^(%d+)\n(.*)\n(.*)$")
    local way = WAYS[tonumber(index)]
    local player, inst = arrange(job)
    Stage.doing("action", "performing " .. id .. " with %s " .. way.name .. (way.needs_target and " " .. target or ""))
    if not inst:IsValid() or not way.hold(player, inst) then
        return
    end
    for _, offer in ipairs(offers_of(way, player, inst, way.needs_target and Lab.spawn(target, 0, 2))) do
        if offer.action.id == id then
            offer:GetActionString()
            perform(player, offer)
            return Lab.step(AFTERMATH_TICKS)
        end
    end
end

return { trials = trials }
