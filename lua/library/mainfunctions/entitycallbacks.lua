-- What the engine calls, by GUID, when something happens to an entity.
local broadcast = require("entityscript/broadcast")

local debug_entity

---@return EntityScript?
function GetDebugEntity()
    return debug_entity
end

---@param inst? EntityScript
function SetDebugEntity(inst)
    debug_entity = inst and inst:IsValid() and inst or nil
end

---@return string
function GetDebugString()
    return tostring(scheduler) .. (debug_entity and "\n" .. debug_entity:GetDebugString() or "")
end

---@param guid integer
---@return string
function GetEntityString(guid)
    return Ents[guid] and Ents[guid]:GetDebugString() or ""
end

---@param guid integer
---@return string
function GetEntityDisplayName(guid)
    return Ents[guid] and Ents[guid]:GetDisplayName() or ""
end

---@param guid integer
function OnRemoveEntity(guid)
    PhysicsCollisionCallbacks[guid] = nil
    local inst = Ents[guid]
    if not inst then return end
    if debug_entity == inst then debug_entity = nil end
    BrainManager:OnRemoveEntity(inst)
    SGManager:OnRemoveEntity(inst)
    inst:KillTasks()
    Ents[guid] = nil
    NumEnts = NumEnts - 1
end

---@param guid integer
function RemoveEntity(guid)
    if Ents[guid] then Ents[guid]:Remove() end
end

---@param guid integer
function ReplicateEntity(guid)
    if Ents[guid] then Ents[guid]:ReplicateEntity() end
end

---@param guid integer
---@param event string
---@param data? any
function PushEntityEvent(guid, event, data)
    local inst = Ents[guid]
    if inst then inst:PushEvent(event, data) end
end

---Makes a callback that calls the method of that name on the entity and on its components.
---@param event? string pushed first
---@param between? fun(inst: EntityScript) runs after the entity's turn and before its components'
---@return fun(guid: integer)
local function relay(method, event, between)
    return function(guid)
        local inst = Ents[guid]
        if not inst then return end
        if event then inst:PushEvent(event) end
        if inst[method] then inst[method](inst) end
        if between then between(inst) end
        broadcast(inst.components, method)
    end
end

local function switch_managers(inst, manager_method, brain_method)
    if brain_method then
        inst[brain_method](inst)
        if inst.sg then SGManager[manager_method](SGManager, inst.sg) end
    end
    inst.sleepstatepending = nil
    if inst.emitter then EmitterManager[manager_method](EmitterManager, inst.emitter) end
end

OnEntitySleep = relay("OnEntitySleep", "entitysleep", function(inst)
    switch_managers(inst, "Hibernate", "_DisableBrain_Internal")
end)
OnEntityWake = relay("OnEntityWake", "entitywake", function(inst)
    switch_managers(inst, "Wake", not inst:IsInLimbo() and "_EnableBrain_Internal")
end)
OnPhysicsWake = relay("OnPhysicsWake")
OnPhysicsSleep = relay("OnPhysicsSleep")
