-- dstlab always simulates the server, where a replica answers from its component.
local Replica = {}

---Defines methods that pass their arguments to the component. Without the component they return `fallback`.
---@param class table
---@param component string
---@param methods string[]
---@param fallback any
function Replica.forward(class, component, methods, fallback)
    for _, method in ipairs(methods) do
        class[method] = function(self, ...)
            local master = self.inst.components[component]
            if master == nil then return fallback end
            return master[method](master, ...)
        end
    end
end

---Gives a replica class the two methods that link it to its classified entity.
---@param class table
function Replica.classified(class)
    function class:AttachClassified(classified)
        self.classified = classified
        function self.ondetachclassified() self:DetachClassified() end
        self.inst:ListenForEvent("onremove", self.ondetachclassified, classified)
    end

    function class:DetachClassified()
        self.classified, self.ondetachclassified = nil, nil
    end
end

---Spawns the hidden entity that carries what only the owner's client may know.
---@param inst table
---@param prefab string
---@return table
function Replica.spawn_classified(inst, prefab)
    local classified = SpawnPrefab(prefab)
    classified.entity:SetParent(inst.entity)
    return classified
end

---An `OnRemoveEntity` that takes the classified entity along.
function Replica.remove_classified(self)
    if self.classified then self.classified:Remove() end
    self.classified = nil
end

return Replica
