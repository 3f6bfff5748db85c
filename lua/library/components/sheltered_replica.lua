local FADE_TIME = 0.2

---@class ShelteredReplica
local Sheltered = Class(function(self, inst)
    self.inst = inst
    self._issheltered = net_bool(inst.GUID, "sheltered._issheltered", "issheltereddirty")
end)

function Sheltered:StartSheltered(level)
    if not self._issheltered:value() then self._since = GetTime() end
    self._issheltered:set(true)
end

function Sheltered:StopSheltered() self._issheltered:set(false) end
function Sheltered:IsSheltered() return self._issheltered:value() and GetTime() >= (self._since or 0) + FADE_TIME end

return Sheltered
