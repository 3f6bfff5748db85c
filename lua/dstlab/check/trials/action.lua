-- Performs whatever the game would offer a player for an entity: on the ground, carried, and in hand.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")

local LONGEST_ACTION_TICKS = 150
local AFTERMATH_TICKS = 10
local TARGET_PARTS = { "creature", "tree", "plant", "fire", "food" }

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
    { name = "equipped", hold = wield, offers = at_a_point },
}
for _, part in ipairs(TARGET_PARTS) do
    WAYS[#WAYS + 1] = { name = "held over", part = part, hold = carry, offers = function(picker, inst, right, target)
        return picker:GetUseItemActions(target, inst, right)
    end }
    WAYS[#WAYS + 1] = { name = "aimed at", part = part, hold = wield, offers = function(picker, inst, right, target)
        return picker:GetEquippedItemActions(target, inst, right)
    end }
end

local function title_of(way)
    return way.part and way.name .. " " .. Props.name(way.part) or way.name
end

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
    local player = Stage.player()
    Stage.doing("spawn", "spawning %s")
    local inst = Lab.spawn(job.subject, 1.5, 0)
    Lab.step(1)
    return player, inst
end

local function is_wanted(job, action)
    return action.mod_name ~= nil or job.role ~= "prop" and not COVERED[action.id]
end

local trials = {}

function trials.offer(job)
    local player, inst = arrange(job)
    local targets, seen = {}, {}
    for _, hold in ipairs({ anywhere, carry, wield }) do
        Stage.doing("pickup", "taking %s in hand")
        local held = inst:IsValid() and hold(player, inst)
        for index, way in ipairs(WAYS) do
            if held and way.hold == hold and (not way.part or Props.name(way.part)) then
                Stage.doing("action", "listing the actions for %s " .. title_of(way))
                if way.part and not targets[way.part] then
                    targets[way.part] = Stage.prop(way.part)
                end
                for _, offer in ipairs(offers_of(way, player, inst, targets[way.part])) do
                    local id = offer.action.id
                    if is_wanted(job, offer.action) and not seen[id] then
                        seen[id] = true
                        Stage.follow_with("perform", "action", index .. " " .. id)
                    end
                end
            end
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
    local index, id = job.detail:match("^(%d+) (.*)$")
    local way = WAYS[tonumber(index)]
    local player, inst = arrange(job)
    Stage.doing("action", "performing " .. id .. " with %s " .. title_of(way))
    if not inst:IsValid() or not way.hold(player, inst) then
        return
    end
    for _, offer in ipairs(offers_of(way, player, inst, way.part and Stage.prop(way.part))) do
        if offer.action.id == id then
            offer:GetActionString()
            perform(player, offer)
            return Lab.step(AFTERMATH_TICKS)
        end
    end
end

return { trials = trials }
