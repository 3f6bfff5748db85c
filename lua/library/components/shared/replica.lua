-- What replicas share. One answers from its component on the server, and on a client from its classified entity:
-- a hidden child that only the client that it concerns is sent.
local Replica = {}

---The constructor of a replica whose values travel in `player_classified`.
function Replica.of_player(self, inst)
    self.inst = inst
    if TheWorld.ismastersim then self.classified = inst.player_classified end
end

---Gives a class the two methods that link it to its classified entity.
---@param class table
function Replica.attachable(class)
    function class:AttachClassified(classified)
        self.classified = classified
        function self.ondetachclassified() self:DetachClassified() end
        self.inst:ListenForEvent("onremove", self.ondetachclassified, classified)
    end

    function class:DetachClassified()
        self.classified, self.ondetachclassified = nil, nil
    end
end

---@param inst EntityScript
---@param prefab string
---@return EntityScript classified sent to the entity's own client, if it is a player, and to no other
function Replica.spawn_classified(inst, prefab)
    local classified = SpawnPrefab(prefab)
    classified.entity:SetParent(inst.entity)
    classified.Network:SetClassifiedTarget(inst)
    return classified
end

---An `OnRemoveEntity` that takes the classified entity along.
function Replica.remove_classified(self)
    if self.classified and TheWorld.ismastersim then self.classified:Remove() end
    self.classified = nil
end

---Makes each method ask the component where there is one. The function given is the answer elsewhere.
---@param class table
---@param component string
---@param methods table<string, function>
function Replica.forward(class, component, methods)
    for method, remote in pairs(methods) do
        class[method] = function(self, ...)
            local master = self.inst.components[component]
            if master then return master[method](master, ...) end
            return remote(self, ...)
        end
    end
end

---A method that reads the classified entity, or gives `default` without one.
---@param source string|function a net variable's name, or a function of the classified entity
function Replica.published(source, default)
    return function(self)
        if not self.classified then return default end
        if type(source) == "function" then return source(self.classified) end
        return self.classified[source]:value()
    end
end

---A method that reads a method or a field of the component, else what is published.
function Replica.reader(name, member, source, default)
    local remote = Replica.published(source, default)
    return function(self)
        local component = self.inst.components[name]
        if not component then return remote(self) end
        local value = component[member]
        if type(value) == "function" then return value(component) end
        return value
    end
end

---A method that sets a net variable.
---@param default? any stands for nil
function Replica.writer(netvar, default)
    return function(self, value)
        if value == nil then value = default end
        if self.classified then self.classified[netvar]:set(value) end
    end
end

---A method that sets a meter, which the classified entity rounds and range-checks.
function Replica.meter(netvar)
    return function(self, value)
        if self.classified then self.classified:SetValue(netvar, value) end
    end
end

---A method that sets a fraction, sent in two-hundredths.
function Replica.penalty(netvar)
    return function(self, penalty)
        if self.classified then
            assert(penalty >= 0 and penalty <= 1, netvar .. " must be between 0 and 1, not " .. tostring(penalty))
            self.classified[netvar]:set(math.floor(penalty * 200 + 0.5))
        end
    end
end

---On a client, calls each function with the entity when its net variable's event is raised.
---@param inst EntityScript
---@param listeners table<string, fun(inst: EntityScript)>
function Replica.on_dirty(inst, listeners)
    if TheWorld.ismastersim then return end
    for event, listener in pairs(listeners) do inst:ListenForEvent(event, listener) end
end

return Replica
