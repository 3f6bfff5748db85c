--- Lets a fighting behaviour count its entity's blows, hit or miss, through its OnAttackOther.
local AttackCounter = {}

local EVENTS = { "onattackother", "onmissother" }

---@param node BehaviourNode
function AttackCounter.Start(node)
    node.numattacks = 0
    node.onattackfn = function(_, data) node:OnAttackOther(data.target) end
    for _, event in ipairs(EVENTS) do
        node.inst:ListenForEvent(event, node.onattackfn)
    end
end

---@param node BehaviourNode
function AttackCounter.Stop(node)
    for _, event in ipairs(EVENTS) do
        node.inst:RemoveEventCallback(event, node.onattackfn)
    end
end

--- Counts a blow, which also restarts the chase's clock.
---@param node BehaviourNode
function AttackCounter.Count(node)
    node.numattacks, node.startruntime = node.numattacks + 1, nil
end

---@param node BehaviourNode
---@return string
function AttackCounter.Describe(node)
    return "fighting " .. tostring(node.inst.components.combat.target)
end

return AttackCounter
