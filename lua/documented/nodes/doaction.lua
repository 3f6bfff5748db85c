require("behaviours/doaction")

--- DoAction under its documented spelling. It also takes ACTIONS.ATTACK(target), which has no doer.
---@overload fun(inst: EntityScript, getactionfn: function, name?: string, run?: boolean, timeout?: number): DoAction
return Class(DoAction, function(self, inst, getactionfn, ...)
    local function with_doer(entity)
        local act = getactionfn(entity)
        if act then act.doer = act.doer or inst end
        return act
    end
    DoAction._ctor(self, inst, with_doer, ...)
end)
