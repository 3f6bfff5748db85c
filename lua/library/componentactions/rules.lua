-- Turns rules into collectors. A rule takes a collector's arguments without the list of actions, and returns the
-- ids of up to two actions to offer, or a false value.
local Rules = {}

local function offer(actions, first, second)
    if first then table.insert(actions, ACTIONS[first]) end
    if second then table.insert(actions, ACTIONS[second]) end
end

local function on_itself(rule)
    return function(inst, doer, actions, right) offer(actions, rule(inst, doer, right)) end
end

local function on_another(rule)
    return function(inst, doer, target, actions, right) offer(actions, rule(inst, doer, target, right)) end
end

local function on_point(rule)
    return function(inst, doer, pos, actions, right, target) offer(actions, rule(inst, doer, pos, right, target)) end
end

local ADAPTERS = {
    SCENE = on_itself, INVENTORY = on_itself, USEITEM = on_another, EQUIPPED = on_another, POINT = on_point,
    ISVALID = function(validator) return validator end,
}

---@param rules_by_kind table<string, table<string, function>>
---@return table<string, table<string, function>> collectors
function Rules.collectors(rules_by_kind)
    for kind, by_component in pairs(rules_by_kind) do
        for component, rule in pairs(by_component) do by_component[component] = ADAPTERS[kind](rule) end
    end
    return rules_by_kind
end

--- A rule that offers the action whatever the case.
---@param id string
---@return function
function Rules.always(id)
    return function() return id end
end

--- A rule that offers the action when the entity itself has the tag.
---@return function
function Rules.when_tagged(tag, id)
    return function(inst) return inst:HasTag(tag) and id end
end

--- A rule that offers the action when the doer has the tag.
---@return function
function Rules.for_doer(tag, id)
    return function(_, doer) return doer:HasTag(tag) and id end
end

--- A USEITEM or EQUIPPED rule that offers the action when the target has the tag.
---@return function
function Rules.on_target(tag, id)
    return function(_, _, target) return target:HasTag(tag) and id end
end

--- A SCENE rule that offers the action on a right click, if the entity has the tag, when one is given.
---@return function
function Rules.on_right_click(id, tag)
    return function(inst, _, right) return right and (tag == nil or inst:HasTag(tag)) and id end
end

return Rules
