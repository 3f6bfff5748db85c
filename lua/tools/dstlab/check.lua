-- The running half of `dstlab check`. The host asks for jobs, runs each one, and recovers when one fails.
local Additions = require("dstlab/additions")
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")

---@class Check.Job
---@field suite "world"|"player"|"prefab"|"action"|"recipe" the module under check/trials
---@field subject string a prefab, a recipe, or "world"
---@field trial string
---@field detail? string
---@field mod? string the folder of the mod that adds or patches the subject
---@field role? "added"|"patched"|"prop"
---@field wearer? string the tag that a character needs to equip the subject

local Check = {}

local WORLDS = { "forest", "cave", "lavaarena", "quagmire", "shard" }
local WORLD_MAKERS = { "prefabs/world.lua", "prefabs/world_network.lua", "prefabs/shard_network.lua" }

--- Worlds and their network entities exist once, so they cannot be spawned into a running world.
local function is_world(name)
    if name == "world" or name == TheWorld.prefab or name == TheWorld.worldprefab then
        return true
    end
    local source = Prefabs[name] and Prefabs[name].fn and debug.getinfo(Prefabs[name].fn, "S").source or ""
    for _, maker in ipairs(WORLD_MAKERS) do
        if source:sub(-#maker) == maker then
            return true
        end
    end
    return table.contains(WORLDS, (name:gsub("_network$", "")))
end

local function is_character(name)
    return table.contains(MODCHARACTERLIST, name) or table.contains(DST_CHARACTERLIST, name)
end

--- The first job for each subject. Running a job gives the ones that follow from it.
---@return Check.Job[]
function Check.plan()
    local subjects, names = {}, {}
    local function add(name, mod, role)
        if not subjects[name] and not is_world(name) then
            local suite = is_character(name) and "player" or "prefab"
            subjects[name] = { suite = suite, subject = name, trial = "spawn", mod = mod, role = role }
            names[#names + 1] = name
        end
    end
    for _, mod in ipairs(ModManager.mods) do
        for _, name in ipairs(Additions.prefabs(mod)) do
            add(name, mod.modname, "added")
        end
    end
    for _, mod in ipairs(ModManager.mods) do
        for _, name in ipairs(Additions.patched(mod, "PrefabPostInit")) do
            add(name, mod.modname, "patched")
        end
    end

    -- The props go first, so that what fails for them is not blamed on a subject that they stand beside.
    local jobs, props = {}, { Props.CHARACTER, unpack(Props.all()) }
    for _, name in ipairs(props) do
        add(name, nil, "prop")
    end
    for _, name in ipairs(JoinArrays(props, names)) do
        jobs[#jobs + 1], subjects[name] = subjects[name], nil
    end
    for _, recipe in ipairs(require("dstlab/check/trials/recipe").added()) do
        jobs[#jobs + 1] = { suite = "recipe", subject = recipe.name, trial = "craft", mod = recipe.mod, role = "added" }
    end
    for _, trial in ipairs({ "cookpot", "night" }) do
        jobs[#jobs + 1] = { suite = "world", subject = "world", trial = trial }
    end
    return jobs
end

---@param job Check.Job
---@param seed integer
function Check.run(job, seed)
    Stage.open(job)
    math.randomseed(seed)
    require("dstlab/check/trials/" .. job.suite).trials[job.trial](job)
end

--- What the last job was doing when it ended, and what it had learnt by then.
Check.notes = Stage.notes
Check.clear = Stage.clear

return Check
