-- A replica is the part of a component that clients have too. The tag "_name" says that the component is there,
-- and "__name" that it once was.

-- Mods find this table by its name, as an upvalue of ReplicateComponent.
local REPLICATABLE_COMPONENTS = {}
for name in ([[builder combat container constructionsite equippable fishingrod follower health hunger inventory
    inventoryitem moisture named oceanfishingrod rider sanity sheltered stackable writeable]]):gmatch("%S+") do
    REPLICATABLE_COMPONENTS[name] = true
end

---@param name string a component that has components/NAME_replica.lua
function AddReplicableComponent(name)
    REPLICATABLE_COMPONENTS[name] = true
end

---@param name string
---@param replica? table
---@return table?
function EntityScript:ValidateReplicaComponent(name, replica)
    return replica and self.entity:HasTag("_" .. name) and replica or nil
end

---@param name string
function EntityScript:ReplicateComponent(name)
    if not REPLICATABLE_COMPONENTS[name] then return end
    if TheWorld.ismastersim then
        self:AddTag("_" .. name)
        if self:HasTag("__" .. name) then
            self:RemoveTag("__" .. name)
            return
        end
    end
    local class = require("components/" .. name .. "_replica")
    assert(type(class) == "table", "components/" .. name .. "_replica.lua must return its class")
    self.replica._[name] = class(self)
end

---@param name string
function EntityScript:UnreplicateComponent(name)
    if not (self.replica._[name] and TheWorld.ismastersim) then return end
    self:RemoveTag("_" .. name)
    self:AddTag("__" .. name)
end

---Makes the replica of a component that will be added later.
---@param name string
function EntityScript:PrereplicateComponent(name)
    self:ReplicateComponent(name)
    self:UnreplicateComponent(name)
end

---Makes, on a client, the replicas that the tags call for.
function EntityScript:ReplicateEntity()
    for name in orderedPairs(REPLICATABLE_COMPONENTS) do
        if self:HasAnyTag("_" .. name, "__" .. name) then self:ReplicateComponent(name) end
    end
    if self.OnEntityReplicated then self:OnEntityReplicated() end
end

---@param classified EntityScript
---@param name string
---@return boolean attached
function EntityScript:TryAttachClassifiedToReplicaComponent(classified, name)
    local replica = self.replica._[name]
    if replica then replica:AttachClassified(classified) end
    return replica ~= nil
end
