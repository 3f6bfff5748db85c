local SHELTER, NOT_SHELTER = { "shelter" }, { "FX", "NOCLICK", "DECOR", "INLIMBO", "stump", "burnt" }

--- Whether a player stands under something that keeps off rain and sun.
---@class Sheltered
local Sheltered = Class(function(self, inst)
    self.inst, self.sheltered, self.presheltered, self.mounted = inst, false, false, false
    self.sheltered_level, self.announcecooldown = 1, 0
    self.waterproofness = TUNING.WATERPROOFNESS_SMALLMED
    self:Start()
end)

function Sheltered:GetDebugString() return self.sheltered and "sheltered" or "in the open" end

function Sheltered:Start()
    self.stoptime = nil
    self.inst:StartUpdatingComponent(self)
end

function Sheltered:Stop()
    self.stoptime = self.stoptime or GetTime()
    self.inst:StopUpdatingComponent(self)
    self:SetSheltered(false)
end

Sheltered.OnRemoveFromEntity = Sheltered.Stop

function Sheltered:SetSheltered(issheltered, level)
    if self.mounted and level < 2 then issheltered = false end
    issheltered, self.sheltered_level = issheltered and true or false, level
    local replica = self.inst.replica.sheltered
    if self.presheltered ~= issheltered then
        self.presheltered = issheltered
        replica[issheltered and "StartSheltered" or "StopSheltered"](replica, level or 1)
    end
    -- Shelter counts once the shade has faded in.
    local shaded = issheltered and (self.sheltered or replica:IsSheltered())
    if self.sheltered == shaded then return end
    self.sheltered = shaded
    self.inst:PushEvent("sheltered", { sheltered = shaded, level = level })
end

function Sheltered:OnUpdate(dt)
    self.announcecooldown = math.max(0, self.announcecooldown - dt)
    if (self.inst.canopytrees or 0) > 0 then return self:SetSheltered(true, 2) end
    local x, y, z = self.inst.Transform:GetWorldPosition()
    self:SetSheltered(TheSim:CountEntities(x, y, z, 2, SHELTER, NOT_SHELTER) > 0, 1)
end

return Sheltered
