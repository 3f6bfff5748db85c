require("behaviours/chattynode")
require("behaviours/doaction")

local LEADER_DIST, FIND_DIST, SWING_TIMEOUT = 18, 6, 3
local OFF_LIMITS_TAGS = { "carnivalgame_part", "event_trigger", "waxedplant" }
local MINE_TAGS, CHOP_TAGS = { "MINE_workable" }, { "CHOP_workable" }

local function leader_of(inst)
    return inst.components.follower:GetLeader()
end

local function leader_is(inst, state_tag)
    local leader = leader_of(inst)
    return leader ~= nil and leader.sg ~= nil and leader.sg:HasStateTag(state_tag)
end

local function leader_is_near(inst, distance)
    local leader = leader_of(inst)
    return leader ~= nil and inst:IsNear(leader, distance)
end

local function find_work(inst, distance, tags)
    local leader = leader_of(inst)
    return FindEntity(inst, distance, nil, tags, OFF_LIMITS_TAGS)
        or leader and FindEntity(leader, distance, nil, tags, OFF_LIMITS_TAGS)
end

local function is_tree_monster(tree)
    return tree.monster and tree.prefab == "deciduoustree"
end

local function find_tree_monster(inst, distance)
    return FindEntity(inst, distance, is_tree_monster, CHOP_TAGS)
end

local MINE, CHOP = {}, {}

function MINE.Starter(inst)
    return leader_is(inst, "mining")
end

MINE.KeepGoing = leader_is_near

function MINE.FindNew(inst, _, finddist)
    local rock = find_work(inst, finddist, MINE_TAGS)
    return rock and BufferedAction(inst, rock, ACTIONS.MINE) or nil
end

function CHOP.Starter(inst, _, finddist)
    return inst.tree_target ~= nil or leader_is(inst, "chopping") or find_tree_monster(inst, finddist / 3) ~= nil
end

function CHOP.KeepGoing(inst, leaderdist, finddist)
    return inst.tree_target ~= nil or leader_is_near(inst, leaderdist) or find_tree_monster(inst, finddist / 3) ~= nil
end

function CHOP.FindNew(inst, _, finddist)
    local tree = find_work(inst, finddist, CHOP_TAGS)
    if not tree then return nil end
    tree, inst.tree_target = inst.tree_target or find_tree_monster(inst, finddist / 3) or tree, nil
    return BufferedAction(inst, tree, ACTIONS.CHOP)
end

return function(BrainCommon)
    BrainCommon.AssistLeaderDefaults = { MINE = MINE, CHOP = CHOP }

    --- Joins in when the leader mines or chops. `parameters` has `action` ("MINE" or "CHOP") and may have starter,
    --- keepgoing, finder, keepgoing_leaderdist, finder_finddist, chatterstring and shouldrun.
    ---@param self Brain
    ---@param parameters table
    ---@return BehaviourNode
    function BrainCommon.NodeAssistLeaderDoAction(self, parameters)
        local inst, defaults = self.inst, BrainCommon.AssistLeaderDefaults[parameters.action]
        local leaderdist = parameters.keepgoing_leaderdist or LEADER_DIST
        local finddist = parameters.finder_finddist or FIND_DIST
        local function bind(own, default)
            local fn = own or defaults[default]
            return function() return fn(inst, leaderdist, finddist) end
        end
        local KeepGoing, lines = bind(parameters.keepgoing, "KeepGoing"), parameters.chatterstring
        local swing = DoAction(inst, bind(parameters.finder, "FindNew"),
            lines and "DoAction_Chatty" or "DoAction_NoChatty", parameters.shouldrun, SWING_TIMEOUT)
        local work = LoopNode({ ConditionNode(KeepGoing), lines and ChattyNode(inst, lines, swing) or swing })
        return IfThenDoWhileNode(bind(parameters.starter, "Starter"), KeepGoing, parameters.action, work)
    end
end
