-- The skill trees of modded characters. Those of the game's own characters are not built in.
local GameOnly = require("gameonly")

local trees, metainfo, FN = {}, {}, {}

local function create_skill_tree_for(character, skills)
    local names = {}
    for name, skill in pairs(skills) do
        if skill.lock_open == nil then table.insert(names, name) end
    end
    table.sort(names)
    local lookup = {}
    for i, name in ipairs(names) do skills[name].rpc_id, lookup[i - 1] = i - 1, name end
    trees[character] = skills
    metainfo[character] = {
        RPC_LOOKUP = lookup, TOTAL_SKILLS_COUNT = #names, TOTAL_LOCKS = GetTableSize(skills) - #names,
    }
end

function FN.SkillHasTags(skill, tag, character)
    local definition = (trees[character] or {})[skill]
    return definition ~= nil and table.contains(definition.tags or {}, tag)
end

function FN.CountTags(character, tag, activatedskills)
    local count = 0
    for skill in pairs(activatedskills or {}) do
        if FN.SkillHasTags(skill, tag, character) then count = count + 1 end
    end
    return count
end

function FN.HasTag(character, tag, activatedskills) return FN.CountTags(character, tag, activatedskills) > 0 end
function FN.CountSkills(character, activatedskills) return GetTableSize(activatedskills or {}) end

local function make_lock(lock_open)
    return function(extra_data, not_root)
        local lock = { root = not not_root, group = "allegiance", tags = { "allegiance", "lock" } }
        lock.lock_open = lock_open
        return shallowcopy(extra_data or {}, lock)
    end
end

local function without(tag)
    return make_lock(function(character, activatedskills)
        return not FN.HasTag(character, tag, activatedskills) or nil
    end)
end

FN.MakeNoShadowLock, FN.MakeNoLunarLock = without("shadow_favor"), without("lunar_favor")
FN.MakeFuelWeaverLock = make_lock(GameOnly.placeholder("profile record", "fuelweaver_killed"))
FN.MakeCelestialChampionLock = make_lock(GameOnly.placeholder("profile record", "celestialchampion_killed"))

return {
    SKILLTREE_DEFS = trees, SKILLTREE_METAINFO = metainfo, SKILLTREE_ORDERS = {}, CUSTOM_FUNCTIONS = {}, FN = FN,
    CreateSkillTreeFor = create_skill_tree_for,
}
