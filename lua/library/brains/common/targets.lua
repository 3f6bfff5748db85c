--- Readers that the built-in brains hand to their behaviours.
local Targets = {}

---@param inst table
---@return table?
function Targets.Foe(inst)
    return inst.components.combat.target
end

---@param inst table
---@param target table
---@return boolean
function Targets.IsFoe(inst, target)
    return inst.components.combat:TargetIs(target)
end

---@param inst table
---@return table?
function Targets.Leader(inst)
    return inst.components.follower and inst.components.follower:GetLeader()
end

---@param inst table
---@param target table
---@return boolean
function Targets.IsLeader(inst, target)
    return Targets.Leader(inst) == target
end

---@param name string
---@return fun(inst: table): Vector3?
function Targets.Location(name)
    return function(inst) return inst.components.knownlocations:GetLocation(name) end
end

---@param Find fun(inst: table): table?
---@return fun(inst: table): Vector3?
function Targets.PositionOf(Find)
    return function(inst)
        local found = Find(inst)
        return found and found:GetPosition() or nil
    end
end

---@param inst table
---@return table? action that takes the entity into the home it was spawned from
function Targets.GoHomeAction(inst)
    local home = inst.components.homeseeker and inst.components.homeseeker.home
    if home and home:IsValid() and not inst.sg:HasStateTag("trapped") then
        return BufferedAction(inst, home, ACTIONS.GOHOME)
    end
end

--- Condition and action nodes call their function with no arguments; this supplies one.
---@param fn function
---@param subject any
---@return function
function Targets.Bind(fn, subject)
    return function() return fn(subject) end
end

return Targets
