---@class OceanFishingTackle
local Tackle = Class(function(self, inst) self.inst = inst end)

---@param casting table
---@param projectile? string
function Tackle:SetCastingData(casting, projectile)
    self.casting_data, self.projectile_prefab = casting, projectile
end

---@param setup { lure_data: table, single_use: boolean? }
function Tackle:SetupLure(setup)
    self.lure_setup, self.lure_data = setup, setup.lure_data
end

---@return boolean
function Tackle:IsSingleUse()
    return (self.lure_setup or {}).single_use or false
end

return Tackle
