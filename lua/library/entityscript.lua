local Kit = require("util/componentkit")
require("class")

local replica_access = {
    __index = function(replica, name)
        return replica.inst:ValidateReplicaComponent(name, replica._[name])
    end,
}

---The Lua side of an entity: every `inst`.
---@class EntityScript
---@field entity userdata
---@field GUID integer
---@field prefab? string
---@field components table<string, table>
---@field replica table<string, table>
---@field persists boolean
EntityScript = Class(function(self, entity)
    self.entity = entity
    self.GUID = entity:GetGUID()
    self.components, self.lower_components_shadow, self.actioncomponents = {}, {}, {}
    self.replica = setmetatable({ _ = {}, inst = self }, replica_access)
    self.spawntime = GetTime()
    self.sleepstatepending, self.persists, self.inlimbo = true, true, false
end)

function EntityScript:__tostring()
    return ("%d - %s%s"):format(self.GUID, self.prefab or "", self.inlimbo and "(LIMBO)" or "")
end

---@return boolean
function EntityScript:IsValid()
    return self.entity:IsValid()
end

---@return boolean
function EntityScript:IsAsleep()
    return not self.entity:IsAwake()
end

---@return number seconds
function EntityScript:GetTimeAlive()
    return GetTime() - self.spawntime
end

Kit.include(EntityScript, "entityscript/tags", "entityscript/components", "entityscript/updating",
    "entityscript/events", "entityscript/tasks", "entityscript/scene", "entityscript/position",
    "entityscript/surroundings", "entityscript/mind", "entityscript/actions", "entityscript/names",
    "entityscript/appearance", "entityscript/persistence", "entityscript/effects")
require("entityreplica")
