require("behaviours/chattynode")
require("behaviours/doaction")

local LEADER_DIST, FIND_DIST, SWING_TIMEOUT = 18, 6, 3
local OFF_LIMITS_TAGS = { "carnivalgame_part", "event_trigger", "waxedplant" }
local MINE_TAGS, CHOP_TAGS = { "MINE_workable" }, { "CHOP_workable" }

local function Leader(inst)
    return inst.components.follower:GetLeader()
end

local function LeaderIs(inst, state_tag)
    local leader = Leader(inst)
    return leader ~= nil and leader.sg ~= nil and leader.sg:HasStateTag(state_tag)
end

local function LeaderIsNear(inst, distance)
    local leader = Leader(inst)
    return leader ~= nil and inst:IsNear(leader, distance)
end

local function FindWork(inst, distance, tags)
    local leader = Leader(inst)
    return FindEntity(inst, distance, nil, tags, OFF_LIMITS_TAGS)
        or leader and FindEntity(leader, distance, nil, tags, OFF_LIMITS_TAGS)
end

local function IsTreeMonster(tree)
    return tree.monster and tree.prefab == "deciduoustree"
end

local function FindTreeMonster(inst, distance)
    return FindEntity(inst, distance, IsTreeMonster, CHOP_TAGS)
end

local MINE, CHOP = {}, {}

function MINE.Starter(inst)
    return LeaderIs(inst, "mining")
end

MINE.KeepGoing = LeaderIsNear

function MINE.FindNew(inst, _, finddist)
    local rock = FindWork(inst, finddist, MINE_TAGS)
    return rock and BufferedAction(inst, rock, ACTIONS.MINE) or nil
end

function CHOP.Starter(inst, _, finddist)
    return inst.tree_target ~= nil or LeaderIs(inst, "chopping") or FindTreeMonster(inst, finddist / 3) ~= nil
end

function CHOP.KeepGoing(inst, leaderdist, finddist)
    return inst.tree_target ~= nil or LeaderIsNear(inst, leaderdist) or FindTreeMonster(inst, finddist / 3) ~= nil
end

function CHOP.FindNew(inst, _, finddist)
    local tree = FindWork(inst, finddist, CHOP_TAGS)
    if not tree then return nil end
    tree, inst.tree_target = inst.tree_target or FindTreeMonster(inst, finddist / 3) or tree, nil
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
        local function Bind(own, default)
            local fn = own or defaults[default]
            return function() return fn(inst, leaderdist, finddist) end
        end
        local KeepGoing, lines = Bind(parameters.keepgoing, "KeepGoing"), parameters.chatterstring
        local swing = DoAction(inst, Bind(parameters.finder, "FindNew"),
            lines and "DoAction_Chatty" or "DoAction_NoChatty", parameters.shouldrun, SWING_TIMEOUT)
        local work = LoopNode({ ConditionNode(KeepGoing), lines and ChattyNode(inst, lines, swing) or swing })
        return IfThenDoWhileNode(Bind(parameters.starter, "Starter"), KeepGoing, parameters.action, work)
    end
end
