--- Makes the nearest attackable entity with all of `tags` the combat target. Fails when there is none.
---@overload fun(inst: EntityScript, distance: number, canattack_fn?: function, tags?: string[]): BehaviourNode
return Class(ConditionNode, function(self, inst, distance, canattack_fn, tags)
    local function suits(candidate)
        return inst.components.combat:CanTarget(candidate) and (canattack_fn == nil or canattack_fn(candidate, inst))
    end
    ConditionNode._ctor(self, function()
        local target = FindEntity(inst, distance, suits, tags, { "INLIMBO" })
        if target then inst.components.combat:SetTarget(target) end
        return target ~= nil
    end, "FindTarget")
    self.inst = inst
end)
