---@class NamedReplica
local Named = Class(function(self, inst)
    self.inst = inst
    self._name = net_string(inst.GUID, "named._name", "namedirty")
    self._author_netid = net_string(inst.GUID, "named._author_netid", "authordirty")
end)

function Named:SetName(name, author)
    self._name:set(name)
    self._author_netid:set(author)
end

return Named
