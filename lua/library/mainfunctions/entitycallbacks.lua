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

---@param guid integer
function OnEntitySleep(guid)
    local inst = Ents[guid]
    if not inst then return end
    inst.sleepstatepending = nil
    inst:PushEvent("entitysleep")
    if inst.OnEntitySleep then inst:OnEntitySleep() end
    inst:_DisableBrain_Internal()
    if inst.sg then SGManager:Hibernate(inst.sg) end
    if inst.emitter then EmitterManager:Hibernate(inst.emitter) end
    broadcast(inst.components, "OnEntitySleep")
end

---@param guid integer
function OnEntityWake(guid)
    local inst = Ents[guid]
    if not inst then return end
    inst:PushEvent("entitywake")
    if inst.OnEntityWake then inst:OnEntityWake() end
    if not inst:IsInLimbo() then
        inst:_EnableBrain_Internal()
        if inst.sg then SGManager:Wake(inst.sg) end
    end
    inst.sleepstatepending = nil
    if inst.emitter then EmitterManager:Wake(inst.emitter) end
    broadcast(inst.components, "OnEntityWake")
end

local function relay(method)
    return function(guid)
        local inst = Ents[guid]
        if not inst then return end
        if inst[method] then inst[method](inst) end
        broadcast(inst.components, method)
    end
end

OnPhysicsWake = relay("OnPhysicsWake")
OnPhysicsSleep = relay("OnPhysicsSleep")
