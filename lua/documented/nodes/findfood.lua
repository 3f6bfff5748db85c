require("behaviours/doaction")

--- Walks to the nearest food that has one of `food_tags` and suits the entity's diet, and eats it.
---@overload fun(inst: EntityScript, food_tags?: string[], distance?: number): BehaviourNode
return Class(DoAction, function(self, inst, food_tags, distance)
    local function is_food(item)
        return item.components.edible ~= nil and inst.components.eater:CanEat(item)
    end
    DoAction._ctor(self, inst, function()
        local food = FindEntity(inst, distance or 10, is_food, nil, { "INLIMBO" }, food_tags)
        return food and BufferedAction(inst, food, ACTIONS.EAT)
    end, "FindFood")
end)
