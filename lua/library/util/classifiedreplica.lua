-- A replica whose values travel in the player's classified entity.
local Classified = {}

function Classified.init(self, inst)
    self.inst = inst
    if TheWorld.ismastersim then
        self.classified = inst.player_classified
    elseif inst.player_classified then
        self:AttachClassified(inst.player_classified)
    end
end

---Gives a replica class AttachClassified and DetachClassified.
function Classified.attachable(class)
    function class:AttachClassified(entity)
        self.classified = entity
        self.ondetachclassified = function() self:DetachClassified() end
        self.inst:ListenForEvent("onremove", self.ondetachclassified, entity)
    end

    function class:DetachClassified()
        self.classified, self.ondetachclassified = nil, nil
    end
end

---A method that sets a net variable.
function Classified.writer(netvar)
    return function(self, value)
        if self.classified then self.classified[netvar]:set(value) end
    end
end

---A method that sets a meter, which the classified entity rounds and range-checks.
function Classified.meter(netvar)
    return function(self, value)
        if self.classified then self.classified:SetValue(netvar, value) end
    end
end

---A method that sets a fraction, sent in two-hundredths.
function Classified.penalty(netvar)
    return function(self, penalty)
        if self.classified then
            assert(penalty >= 0 and penalty <= 1, netvar .. " must be between 0 and 1, not " .. tostring(penalty))
            self.classified[netvar]:set(math.floor(penalty * 200 + 0.5))
        end
    end
end

---A method that asks the server's component (a method or a field of it), else the classified entity.
---@param remote string|function a net variable's name, or a function of the classified entity
function Classified.reader(name, member, remote, default)
    return function(self)
        local component = self.inst.components[name]
        if component then
            local value = component[member]
            if type(value) == "function" then return value(component) end
            return value
        elseif not self.classified then
            return default
        elseif type(remote) == "function" then
            return remote(self.classified)
        end
        return self.classified[remote]:value()
    end
end

return Classified
