-- Crafts each recipe that a mod added, with the ingredients free.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")
local host = require("dstlab/host")

local AFTERMATH_TICKS = 10

--- The recipes that mods added. The mod API gives each an id made from its name.
---@return { name: string, mod: string? }[]
local function added()
    local recipes = {}
    for name, recipe in pairs(AllRecipes) do
        if type(name) == "string" and recipe.rpc_id == smallhash(name) and GetValidRecipe(name) then
            local owner = #ModManager.mods == 1 and ModManager.mods[1].modname or nil
            for _, mod in ipairs(ModManager.mods) do
                owner = (rawget(mod, "Prefabs") or {})[recipe.product] and mod.modname or owner
            end
            recipes[#recipes + 1] = { name = name, mod = owner }
        end
    end
    table.sort(recipes, function(a, b) return a.name < b.name end)
    return recipes
end

--- A recipe for a tag is for the character who has it, and what it makes may rely on that character.
local function builder_for(recipe)
    if not recipe.builder_tag then
        return Stage.player()
    end
    local character = Stage.player_with(recipe.builder_tag)
    if character then
        return character
    end
    Stage.notes().preparing = true
    local player = Lab.spawn(Props.CHARACTER, 0, 0)
    player:AddTag(recipe.builder_tag)
    Stage.notes().preparing, Stage.notes().standing = nil, "helper"
    return player
end

local trials = {}

function trials.craft(job)
    local recipe, notes = GetValidRecipe(job.subject), Stage.notes()
    notes.standing, notes.unknown = "alone", {}
    Stage.doing("recipe", "crafting %s")
    local function exists(name)
        return require("dstlab/check/survey").prefab_home(name) ~= "nowhere"
    end
    for _, ingredient in ipairs(recipe.ingredients) do
        if not exists(ingredient.type) then
            table.insert(notes.unknown, "ingredient '" .. tostring(ingredient.type) .. "'")
        end
    end
    if not exists(recipe.product) and not recipe.manufactured then
        table.insert(notes.unknown, "product '" .. tostring(recipe.product) .. "'")
    end
    if not exists(recipe.product) then
        return
    end
    local builder = builder_for(recipe).components.builder
    builder.freebuildmode = true
    builder:DoBuild(recipe.name, Vector3(0, 0, 4), 0)
    builder.freebuildmode = false
    host.settle()
    Lab.step(AFTERMATH_TICKS)
end

return { trials = trials, added = added }
