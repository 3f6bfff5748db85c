--- Fades an entity out over a second, then removes it.
---@class DespawnFader
local DespawnFader = Class(function(self, inst)
    self.inst, self.fadeval, self.updating = inst, 0, false
end)

function DespawnFader:FadeOut()
    self.fadeval = 1
    if self.updating then return end
    self.updating = true
    self.inst.persists = false
    self.inst:AddTag("NOCLICK")
    self.inst:StartUpdatingComponent(self)
    self:OnUpdate(FRAMES)
end

---@param dt number
function DespawnFader:OnUpdate(dt)
    self.fadeval = math.max(self.fadeval - dt, 0)
    self.inst.AnimState:OverrideMultColour(1, 1, 1, self.fadeval)
    if self.fadeval == 0 then self.inst:Remove() end
end

return DespawnFader
