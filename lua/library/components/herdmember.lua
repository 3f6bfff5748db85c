local Kit = require("util/componentkit")

-- Longer than a herd's search period, so that an existing herd gets the first chance.
local FIRST_WAIT, LATER_WAIT = 8.1, 5

local function found_herd_in(self, seconds)
    Kit.cancel(self, "task")
    self.task = self.inst:DoTaskInTime(seconds, function()
        self.task = nil
        self:CreateHerd()
    end)
end

---@class HerdMember
local HerdMember = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.herdprefab = true, "beefaloherd"
    found_herd_in(self, FIRST_WAIT)
end, nil, { enabled = Kit.tagged("herdmember") })

Kit.setters(HerdMember, { SetHerd = "herd", SetHerdPrefab = "herdprefab" })
Kit.getters(HerdMember, { GetHerd = "herd" })

local function has_herd(self) return self.herd ~= nil and self.herd:IsValid() end

function HerdMember:CreateHerd()
    local herd = self.enabled and not has_herd(self) and not Kit.is_dead(self.inst) and SpawnPrefab(self.herdprefab)
    if not herd then return end
    herd.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
    Kit.tell(herd, "herd", "GatherNearbyMembers")
end

function HerdMember:Leave()
    if has_herd(self) then self.herd.components.herd:RemoveMember(self.inst) end
    if self.enabled then found_herd_in(self, LATER_WAIT) end
end

function HerdMember:Enable(enabled)
    self.enabled = enabled
    if enabled ~= has_herd(self) then self:Leave() end
end

function HerdMember:OnRemoveFromEntity()
    Kit.cancel(self, "task")
    self.inst:RemoveTag("herdmember")
end

function HerdMember:GetDebugString() return (self.enabled and "runs with " or "ignores ") .. tostring(self.herd) end

return HerdMember
