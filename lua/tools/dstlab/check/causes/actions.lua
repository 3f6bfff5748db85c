-- Whatever the game would offer a player for an entity: on the ground, carried, and in hand.
local Causes = require("dstlab/check/causes")
local Stage = require("dstlab/check/stage")
local Host = require("dstlab/host")

local add = Causes.add
local LONGEST_ACTION_TICKS, AFTERMATH_TICKS = 150, 2

-- The last ones leave this world.
local PASSED_OVER = { WALKTO = true, MIGRATE = true, JUMPIN = true }

local function on_ground(_, inst)
    return Stage.ground(inst) and not inst:HasTag("NOCLICK") and not inst:HasTag("CLASSIFIED")
end

local function at_point(picker, inst, right)
    if inst == picker.inst then return picker:GetPointSpecialActions(Stage.point(0, -4), nil, right) end
    return picker:GetPointActions(Stage.point(0, -4), inst, right)
end

--- The ways to meet an entity. `offers` lists the actions for one mouse button.
local WAYS = {
    { name = "ground", hold = on_ground, offers = function(picker, inst, right)
        return picker:GetSceneActions(inst, right)
    end },
    { name = "self", hold = rawequal, offers = at_point },
    { name = "inventory", hold = Stage.carry, offers = function(picker, inst, right)
        return picker:GetInventoryActions(inst, right)
    end },
    { name = "cursor", hold = Stage.carry, offers = at_point },
    { name = "cursor", hold = Stage.carry, needs_target = true, offers = function(picker, inst, right, target)
        return picker:GetUseItemActions(target, inst, right)
    end },
    { name = "equipped", hold = Stage.wield, offers = at_point },
    { name = "equipped", hold = Stage.wield, needs_target = true, offers = function(picker, inst, right, target)
        return picker:GetEquippedItemActions(target, inst, right)
    end },
}

local function offers_of(way, player, inst, target)
    local picker = player.components.playeractionpicker
    return JoinArrays(way.offers(picker, inst, false, target) or {}, way.offers(picker, inst, true, target) or {})
end

local function note_offers(way, player, inst, target)
    local other = target and (target:HasTag("player") and "friend" or target.prefab)
    local seen = {}
    for _, offer in ipairs(offers_of(way, player, inst, target)) do
        local id = offer.action.id
        if type(id) == "string" and not PASSED_OVER[id] and not seen[id] then
            seen[id] = true
            local form = id .. " " .. way.name
            table.insert(Stage.notes.offers, { cause = "use", subject = inst.prefab, other = other, form = form })
        end
    end
end

add("look", { doing = "listing the actions for $1", keys = "", phase = "action", offered = true, still = true,
    act = function(inst, _, player, target)
        for _, way in ipairs(WAYS) do
            if (way.needs_target or false) == (target ~= nil) and target ~= player and way.hold(player, inst) then
                note_offers(way, player, inst, target)
            end
        end
        Stage.ground(inst)
    end })

--- A container with a test of a mod's is filled with what passes that.
local function note_filling(item, target)
    local container = target.components.container
    if container and Causes.is_mods(container.itemtestfn) and container:CanTakeItemInSlot(item) then
        local offer = { cause = "store", subject = target.prefab, other = item.prefab, form = "fill" }
        table.insert(Stage.notes.offers, offer)
    end
end

--- Lists what one item offers on many targets. Time stands still, so they do not meet each other.
add("match", { doing = "listing the actions for $1", keys = "", phase = "action", named = true,
    act = function(name, targets)
        local player, on_stage = Stage.player(), {}
        for _, inst in ipairs(Stage.entities()) do on_stage[inst.prefab] = inst end
        local item = Stage.spawn(name)
        for _, way in ipairs(WAYS) do
            for other in (way.needs_target and way.hold(player, item) and targets or ""):gmatch("[^\n]+") do
                local known = other == "friend" and Stage.get(other) or on_stage[other]
                on_stage[other] = known and known:IsValid() and known or Stage.spawn(other)
                local target = on_stage[other]
                if target:IsValid() and not pcall(note_offers, way, player, item, target) then
                    table.insert(Stage.notes.offers, { cause = "look", subject = name, other = other })
                elseif target:IsValid() and way.name == "cursor" then
                    pcall(note_filling, item, target)
                end
            end
        end
        if item:IsValid() then item:Remove() end
    end })

local function through_stategraph(player, offer)
    local has_ended = false
    local function note_end() has_ended = true end
    offer:AddSuccessAction(note_end)
    offer:AddFailAction(note_end)
    player.components.locomotor:PushAction(offer, true)
    Stage.await(LONGEST_ACTION_TICKS, function() return has_ended end)
    Stage.play_out(player, AFTERMATH_TICKS * 15)
end

local function acting(perform)
    return function(inst, _, player, target, form)
        local id, name = form:match("^(.*) (%a+)$")
        for _, way in ipairs(WAYS) do
            local is_way = way.name == name and (way.needs_target or false) == (target ~= nil)
            for _, offer in ipairs(is_way and way.hold(player, inst) and offers_of(way, player, inst, target) or {}) do
                if offer.action.id == id then
                    offer:GetActionString()
                    Stage.notes.performed = id
                    perform(player, offer)
                    return Lab.step(AFTERMATH_TICKS)
                end
            end
        end
    end
end

add("use", { doing = "performing $3 with $1 on $2", keys = "", phase = "action", offered = true, routine = true,
    act = acting(function(player, offer)
        if offer.action.mod_name then through_stategraph(player, offer) else offer:Do() end
    end) })

add("perform", { doing = "performing $3 with $1 on $2", keys = "playerstate performaction", phase = "action",
    offered = true, act = acting(through_stategraph) })

add("cast", { doing = "casting spell $3 of $1", keys = "spellbook aoespell aoetargeting", phase = "action",
    routine = true, applies = Causes.has("spellbook"), forms = function(inst)
        local forms = {}
        for index in ipairs(inst.components.spellbook.items or {}) do forms[index] = tostring(index) end
        return forms
    end, act = function(inst, parts, player, _, form)
        if not Stage.carry(player, inst) or not parts.spellbook:CanBeUsedBy(player) then return end
        if not parts.spellbook:SelectSpell(tonumber(form)) then return end
        local action = parts.spellbook.spellfn and ACTIONS.CAST_SPELLBOOK or parts.aoespell and ACTIONS.CASTAOE
        if action then through_stategraph(player, BufferedAction(player, nil, action, inst, Stage.point(0, -4))) end
    end })

add("craft", { doing = "crafting $1", phase = "recipe", named = true,
    keys = "builder onbuilt builditem buildstructure makerecipe consumeingredients unlockrecipe onprebuilt",
    act = function(name)
        local recipe, player = GetValidRecipe(name), Stage.player()
        local builder, point = player.components.builder, Stage.point(0, 4)
        if not recipe or not rawget(Prefabs, recipe.product) then return end
        if recipe.builder_tag and not player:HasTag(recipe.builder_tag) then
            Stage.notes.doubt = "no character was found who can craft " .. name
            player:AddTag(recipe.builder_tag)
        end
        if recipe.testfn then recipe.testfn(point, 0) end
        builder.freebuildmode = true
        builder:DoBuild(name, point, 0)
        builder.freebuildmode = false
        Host.settle()
        Lab.step(AFTERMATH_TICKS)
    end })
