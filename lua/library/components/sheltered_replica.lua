---@class ShelteredReplica
local Sheltered = Class(function(self, inst)
    self.inst = inst
    self._issheltered = net_bool(inst.GUID, "sheltered._issheltered", "issheltereddirty")
end)

function Sheltered:StartSheltered(level) self._issheltered:set(true) end
function Sheltered:StopSheltered() self._issheltered:set(false) end
function Sheltered:IsSheltered() return self._issheltered:value() end

return Sheltered
