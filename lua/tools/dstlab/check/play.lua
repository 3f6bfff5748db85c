-- Plays one step of a trial, and says which steps could follow.
local Causes = require("dstlab/check/causes")
local Host = require("dstlab/host")
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")
local Time = require("dstlab/check/causes/time")

for _, group in ipairs({ "things", "items", "creatures", "actions", "players", "input", "time", "world" }) do
    require("dstlab/check/causes/" .. group)
end

local Input = require("dstlab/check/causes/input")
local Play = { find = Stage.find, load = require }

local HELPER_TAGS = { "FX", "CLASSIFIED", "NOCLICK", "DECOR", "placer" }
local HELPER_COMPONENTS = { "debuff", "placer", "projectile", "complexprojectile", "spell" }
local MOST_CALM_ENTITIES = 40

--- The causes, without their functions.
function Play.catalogue()
    local list = {}
    for index, cause in ipairs(Causes.all) do
        list[index] = {}
        for key, value in pairs(cause) do
            if type(value) == "string" or type(value) == "boolean" then list[index][key] = value end
        end
    end
    return list
end

local function applies(cause, inst)
    return inst:IsValid() and (not cause.applies or cause.applies(inst.components, inst))
end

--- Does nothing where the cause does not apply, as in a trial from which steps were left out.
---@param name string
---@param subject string a prefab, "world", or what else the cause takes
---@param other? string a prefab, "player" or "nobody"
---@param form? string
function Play.step(name, subject, other, form)
    local cause = Causes.by_name[name] or error("there is no cause '" .. tostring(name) .. "'", 3)
    Stage.notes = { conjured = {}, offers = {} }
    Stage.restore_strictness()
    -- The place is chosen before anything stands in it.
    Stage.at()
    if cause.named then return cause.act(subject, form) end
    local player = (not cause.alone or other == "player") and Stage.player() or nil
    local inst = Stage.get(subject)
    local party = other == "player" and player or other and other ~= "nobody" and Stage.get(other, inst) or nil
    local fits = not party or party == player
        or party:IsValid() and (not cause.fits or cause.fits(party.components, party))
    if fits and applies(cause, inst) and (not player or Stage.is_fit()) then
        Stage.notes.applied = true
        cause.act(inst, inst.components, player, party, form)
        Lab.step(cause.still and 0 or 1)
    end
end

--- A step as the search plays it.
function Play.trial_step(luck, is_hurried, ...)
    math.randomseed(luck)
    Time.is_hurried = is_hurried
    if next(MOD_RPC) then Host.clear_calls() end
    Play.step(...)
    if next(MOD_RPC) and ThePlayer then Stage.notes.sent = Input.sent() end
end

function Play.forget_player()
    Stage.replace_player(ThePlayer)
end

--- Whether a structure's own recipe forbids building it on the stage.
function Play.is_misplaced(name)
    local recipe, point = AllRecipes[name], Stage.point()
    return recipe and recipe.placer and (recipe.testfn and not recipe.testfn(point, 0)
        or recipe.canbuild and not recipe.canbuild(recipe, AllPlayers[1], point, 0))
end

function Play.notes()
    return Stage.notes
end

local function standing_of(inst)
    local is_creature = inst.components.health and inst.components.locomotor
    if not inst.persists and not is_creature or not inst.Transform then return "helper" end
    if inst.components.inventoryitem then return "item" end
    for _, component in ipairs(HELPER_COMPONENTS) do
        if rawget(inst.components, component) then return "helper" end
    end
    return inst:HasOneOfTags(HELPER_TAGS) and not is_creature and "helper" or "thing"
end

--- What can be done to a subject as it is now.
function Play.view(subject)
    local inst = Stage.find(subject)
    if not inst then return nil end
    local offers = {}
    for _, cause in ipairs(Causes.all) do
        local is_for_it = inst == TheWorld and cause.of_world or inst.Transform and inst ~= TheWorld
        if not cause.named and not cause.offered and is_for_it and applies(cause, inst) then
            for _, form in ipairs(FunctionOrValue(cause.forms, inst) or { false }) do
                for _, other in ipairs(cause.others and Props.names(cause.others) or { false }) do
                    local is_itself = other == "player" and inst:HasTag("player")
                    local offer = { cause = cause.name, form = form or nil, other = other or nil }
                    offers[#offers + 1] = not is_itself and offer or nil
                end
            end
        end
    end
    local wearer = inst.components.equippable and inst.components.equippable.restrictedtag
    return { offers = offers, standing = standing_of(inst), wearer = type(wearer) == "string" and wearer or nil }
end

--- The prefabs on the stage, and whether it is quiet enough to go on with another subject.
function Play.scene()
    local prefabs, doings, entities, is_calm = {}, {}, Stage.entities(), true
    for index, inst in ipairs(entities) do
        prefabs[index], doings[#doings + 1] = tostring(inst.prefab), Time.doing(inst)
        is_calm = is_calm and not (inst.brain and not inst:IsInLimbo() and Stage.is_alive(inst))
    end
    is_calm = is_calm and #entities < MOST_CALM_ENTITIES
    local tasks = Time.pending(entities)
    return { prefabs = prefabs, isFit = Stage.is_fit(), isCalm = is_calm, doings = doings, tasks = tasks }
end

return Play
