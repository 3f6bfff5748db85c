---@class FollowerReplica
local Follower = Class(function(self, inst)
    self.inst = inst
    for _, role in ipairs({ "_leader", "_itemowner" }) do self[role] = net_entity(inst.GUID, "follower." .. role) end
end)

function Follower:SetLeader(leader) self._leader:set(leader) end
function Follower:SetItemOwner(owner) self._itemowner:set(owner) end
function Follower:GetLeader() return self._itemowner:value() or self._leader:value() end

return Follower
