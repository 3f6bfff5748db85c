local Walk = require("documented/nodes/walk")

--- Walks to within `max_distance` (1) of an entity, clear of both bodies.
---@overload fun(inst: EntityScript, target_fn: function|EntityScript, max_distance?: number): BehaviourNode
return Class(Walk, function(self, inst, target_fn, max_distance)
    Walk._ctor(self, "GoToEntity", inst, function()
        local target = FunctionOrValue(target_fn, inst)
        if not (target and target:IsValid()) then return nil end
        self.distance = math.max(max_distance or 1, inst:GetPhysicsRadius(0) + target:GetPhysicsRadius(0) + 0.25)
        return target:GetPosition()
    end)
end)
