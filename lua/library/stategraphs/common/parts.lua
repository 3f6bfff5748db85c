local Kit = require("util/componentkit")

--- Pieces from which the built-in stategraphs are put together.
local Parts = {}

--- Stands in for an optional table of timelines, animations or callbacks.
Parts.NONE = {}

---@param inst table
---@return boolean?
function Parts.IsDead(inst)
    return Kit.tell(inst, "health", "IsDead")
end

---@param inst table
---@return boolean? alive nil for an entity with no health
function Parts.IsAlive(inst)
    return inst.components.health and not inst.components.health:IsDead()
end

---@param inst table
---@param anim? string|fun(inst: table): string?
---@param default? string
---@return string
function Parts.Anim(inst, anim, default)
    return FunctionOrValue(anim, inst) or default
end

--- Halts the entity and starts an animation.
---@param inst table
---@param anim string
function Parts.StandAndPlay(inst, anim, ...)
    Kit.tell(inst, "locomotor", "StopMoving")
    inst.AnimState:PlayAnimation(anim, ...)
end

--- Goes on to a state when the animation has ended.
---@param statename string
---@param event? string "animover" unless given
---@return EventHandler
function Parts.Then(statename, event)
    return EventHandler(event or "animover", function(inst)
        if inst.AnimState:AnimDone() then inst.sg:GoToState(statename) end
    end)
end

---@param statename string
---@return fun(inst: table)
function Parts.GoTo(statename)
    return function(inst) inst.sg:GoToState(statename) end
end

--- Thaws and unpins the entity.
---@param inst table
function Parts.BreakFree(inst)
    if Kit.tell(inst, "freezable", "IsFrozen") then inst.components.freezable:Unfreeze() end
    if Kit.tell(inst, "pinnable", "IsStuck") then inst.components.pinnable:Unstick() end
end

---@param inst table
function Parts.WakeIfAsleep(inst)
    if Kit.tell(inst, "sleeper", "IsAsleep") then inst.components.sleeper:WakeUp() end
end

--- Makes the body collide with the ground alone, keeping its mask for RestoreCollisions.
---@param inst table
---@param mask? integer the mask to keep, when an earlier state has already taken it
function Parts.SuspendCollisions(inst, mask)
    inst.sg.statemem.collisionmask = mask or inst.Physics:GetCollisionMask()
    inst.Physics:SetCollisionMask(COLLISION.GROUND)
end

---@param inst table
function Parts.RestoreCollisions(inst)
    if inst.sg.statemem.collisionmask then inst.Physics:SetCollisionMask(inst.sg.statemem.collisionmask) end
end

return Parts
