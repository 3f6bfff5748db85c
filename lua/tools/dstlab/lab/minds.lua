local check = require("dstlab/arguments").check

local function is_active(node)
    return node.status == RUNNING or node.status == READY and node.lastresult == SUCCESS
end

--- WhileNode and IfNode are groups whose first child is the condition, which holds their name.
local function name_of(node)
    local first = node.children and #node.children == 2 and node.children[1]
    local is_guarded = first and first.is_a and first:is_a(ConditionNode)
    return tostring(is_guarded and first.name or node.name)
end

local function active_child(node)
    local chosen
    for _, child in ipairs(node.children or {}) do
        if child.status == RUNNING then return child end
        if is_active(child) and not child:is_a(ConditionNode) then chosen = chosen or child end
    end
    return chosen
end

---@param Lab Lab
return function(Lab)
    --- The branch of a creature's behaviour tree that is running, such as "Priority > Hungry > DoAction".
    ---@param inst table
    ---@return string? path nil when no brain is running
    function Lab.brain(inst)
        local brain = check("Lab.brain", "inst", inst, "table").brain
        local names, node = {}, brain and brain.bt and brain.bt.root
        while node do
            names[#names + 1] = name_of(node)
            node = active_child(node)
        end
        return names[1] and table.concat(names, " > ") or nil
    end

    --- Returns a list that gains `{ event, data, tick }` whenever the entity hears one of these events.
    ---@param inst table
    ---@param ... string
    ---@return { event: string, data: any, tick: integer }[]
    function Lab.record(inst, ...)
        check("Lab.record", "inst", inst, "table")
        local heard = {}
        for index = 1, math.max(1, select("#", ...)) do
            local event = check("Lab.record", "each event", (select(index, ...)), "string")
            inst:ListenForEvent(event, function(_, data)
                heard[#heard + 1] = { event = event, data = data, tick = GetTick() }
            end)
        end
        return heard
    end
end
