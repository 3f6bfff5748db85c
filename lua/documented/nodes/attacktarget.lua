require("behaviours/chaseandattack")

--- Chases and attacks the entity that `target_fn` gives. Fails when there is none that can be attacked.
---@overload fun(inst: EntityScript, target_fn: function|EntityScript): BehaviourNode
return Class(SequenceNode, function(self, inst, target_fn)
    local function take_aim()
        local target, combat = FunctionOrValue(target_fn, inst), inst.components.combat
        if not (target and combat:CanTarget(target)) then return false end
        combat:SetTarget(target)
        return combat:TargetIs(target)
    end
    SequenceNode._ctor(self, { ConditionNode(take_aim, "TakeAim"), ChaseAndAttack(inst) })
    self.name, self.inst = "AttackTarget", inst
end)
