---Remembers entities by name, across saves, until they are removed.
---@class EntityTracker
local EntityTracker = Class(function(self, inst)
    self.inst = inst
    self.entities = {}
end)

function EntityTracker:GetEntity(name) return self.entities[name] and self.entities[name].inst end

function EntityTracker:TrackEntity(name, inst)
    local entry = { inst = inst, onremove = function() self.entities[name] = nil end }
    self.entities[name] = entry
    self.inst:ListenForEvent("onremove", entry.onremove, inst)
end

function EntityTracker:ForgetEntity(name)
    local entry = self.entities[name]
    if entry then self.inst:RemoveEventCallback("onremove", entry.onremove, entry.inst) end
    self.entities[name] = nil
end

function EntityTracker:OnRemoveFromEntity()
    for name in pairs(self.entities) do self:ForgetEntity(name) end
end

function EntityTracker:OnSave()
    local saved, guids = {}, {}
    for name, entry in pairs(self.entities) do
        saved[#saved + 1], guids[#guids + 1] = { name = name, GUID = entry.inst.GUID }, entry.inst.GUID
    end
    if saved[1] then return { entities = saved }, guids end
end

function EntityTracker:LoadPostPass(ents, data)
    for _, saved in ipairs(data.entities or {}) do
        if ents[saved.GUID] then self:TrackEntity(saved.name, ents[saved.GUID].entity) end
    end
end

function EntityTracker:GetDebugString()
    local text = ""
    for name, entry in pairs(self.entities) do text = text .. ("\n  %s is %s"):format(name, tostring(entry.inst)) end
    return text
end

return EntityTracker
