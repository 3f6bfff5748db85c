local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local USEITEM, EQUIPPED, ISVALID = {}, {}, {}

function ISVALID.workable(inst, action, right)
    return (right or action ~= ACTIONS.HAMMER) and inst:HasTag(action.id .. "_workable")
end

function ISVALID.lunarhailbuildup(inst, action)
    return action == ACTIONS.REMOVELUNARBUILDUP and inst:HasTag("LunarBuildup")
end

--- `leaves_smothering`: a right click on a smouldering target is kept for putting it out.
local function work(tool, target, right, leaves_smothering)
    if target:HasTag("INLIMBO") then return end
    local chip = target:HasTag("LunarBuildup") and tool:HasTag("MINE_tool") and "REMOVELUNARBUILDUP"
    for id in pairs(TOOLACTIONS) do
        if tool:HasTag(id .. "_tool") and target:IsActionValid(ACTIONS[id], right)
            and not (leaves_smothering and not ACTIONS[id].rmb and target:HasTag("smolder")) then
            return chip, id
        end
    end
    return chip
end

function USEITEM.tool(inst, doer, target, right)
    if Client.says(inst, "equippable", "IsRestricted", doer) then return end
    return work(inst, target, right, false)
end

function EQUIPPED.tool(inst, _, target, right)
    return work(inst, target, right, right)
end

return Rules.collectors({ USEITEM = USEITEM, EQUIPPED = EQUIPPED, ISVALID = ISVALID })
