---@class NamedReplica
local Named = Class(function(self, inst)
    self.inst = inst
    self._name = net_string(inst.GUID, "named._name", "namedirty")
    self._author_netid = net_string(inst.GUID, "named._author_netid", "authordirty")
    require("components/shared/replica").on_dirty(inst, {
        namedirty = function()
            inst.name = self._name:value() ~= "" and self._name:value() or STRINGS.NAMES[inst.prefab:upper()]
        end,
        authordirty = function()
            inst.name_author_netid = self._author_netid:value() ~= "" and self._author_netid:value() or nil
        end,
    })
end)

function Named:SetName(name, author)
    self._name:set(name)
    self._author_netid:set(author)
end

return Named
