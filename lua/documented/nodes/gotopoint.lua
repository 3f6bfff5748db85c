local Walk = require("documented/nodes/walk")

local CLOSE_ENOUGH = 0.5

---@overload fun(inst: EntityScript, point_fn: function|Vector3): BehaviourNode
return Class(Walk, function(self, inst, point_fn)
    Walk._ctor(self, "GoToPoint", inst, function() return FunctionOrValue(point_fn, inst) end, CLOSE_ENOUGH)
end)
