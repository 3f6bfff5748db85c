local Walk = require("documented/nodes/walk")

--- Walks until its body is within half a unit of a point.
---@overload fun(inst: EntityScript, point_fn: function|Vector3): BehaviourNode
return Class(Walk, function(self, inst, point_fn)
    local function locate() return FunctionOrValue(point_fn, inst) end
    Walk._ctor(self, "GoToPoint", inst, locate, inst:GetPhysicsRadius(0) + 0.5)
end)
