-- Documented names are never set in _G. They answer a read that strict.lua was about to refuse, so `rawget` does not
-- find them, and a mod's own global of the same name is undisturbed.
local GameGlobals = require("gameonly/globals")
local warn = require("documented/warn")

local function get_action(name)
    return ACTIONS[string.upper(name)]
end

local function make_range_check_fn(range)
    return function(doer, target) return target and doer:IsNear(target, range) end
end

local function node(module, game_form)
    return { get = function() return require("documented/nodes/" .. module) end, game_form = game_form }
end

local FORMS = {
    BehaviorNode = { get = function() return BehaviourNode end, game_form = "BehaviourNode" },
    FAILURE = { get = function() return FAILED end, game_form = "FAILED" },
    GetAction = { get = function() return get_action end, game_form = "ACTIONS.ATTACK and the like" },
    MakeRangeCheckFn = {
        get = function() return make_range_check_fn end,
        game_form = "function(doer, target) return target and doer:IsNear(target, range) end",
    },
    WANDER_AWAY_DIST = { get = function() return 100 end, game_form = "the number 100" },
    Doaction = node("doaction", 'DoAction, from "behaviours/doaction"'),
    GoToEntity = node("gotoentity", 'Approach, from "behaviours/approach"'),
    GoToPoint = node("gotopoint", 'Leash, from "behaviours/leash"'),
    AttackTarget = node("attacktarget", "combat:SetTarget, then ChaseAndAttack"),
    FindTarget = node("findtarget", "combat:SetRetargetFunction with FindEntity"),
    FindFood = node("findfood", "DoAction with FindEntity and ACTIONS.EAT"),
    FindItem = node("finditem", "DoAction with FindEntity and ACTIONS.PICKUP"),
}

local supply, strict_read = GameGlobals.supply, getmetatable(_G).__index

function GameGlobals.supply(name)
    local form = FORMS[name]
    if form == nil or debug.getinfo(2, "f").func ~= strict_read then return (supply(name)) end
    warn(name, form.game_form)
    return form.get()
end
