local Kit = require("util/componentkit")

---What a splash of water does to the things that it hits.
---@class WateryProtection
local WateryProtection = Class(function(self, inst)
    self.inst = inst
    self.witherprotectiontime, self.temperaturereduction, self.addcoldness, self.addwetness = 0, 0, 0, 0
    self.extinguish, self.extinguishheatpercent, self.applywetnesstoitems = true, 0, false
    self.ignoretags = { "FX", "DECOR", "INLIMBO", "burnt" }
end)

function WateryProtection:AddIgnoreTag(tag)
    if not table.contains(self.ignoretags, tag) then table.insert(self.ignoretags, tag) end
end

function WateryProtection:ApplyProtectionToEntity(ent, noextinguish)
    local parts = ent.components
    if parts.witherable and self.witherprotectiontime > 0 then parts.witherable:Protect(self.witherprotectiontime) end
    local alight = parts.burnable and (parts.burnable:IsBurning() or parts.burnable:IsSmoldering())
    if alight and self.extinguish and not noextinguish then
        parts.burnable:Extinguish(true, self.extinguishheatpercent)
    end
    if parts.freezable and self.addcoldness > 0 then parts.freezable:AddColdness(self.addcoldness) end
    if parts.temperature and self.temperaturereduction > 0 then
        parts.temperature:SetTemperature(parts.temperature:GetCurrent() - self.temperaturereduction)
    end
    if self.addwetness <= 0 then return end
    if parts.moisture then
        parts.moisture:DoDelta(self.addwetness * (1 - parts.moisture:GetWaterproofness()))
    elseif parts.inventoryitem and self.applywetnesstoitems then
        parts.inventoryitem:AddMoisture(self.addwetness)
    end
end

function WateryProtection:SpreadProtectionAtPoint(x, y, z, dist, noextinguish)
    for _, ent in ipairs(TheSim:FindEntities(x, y, z, dist or self.protection_dist or 4, nil, self.ignoretags)) do
        self:ApplyProtectionToEntity(ent, noextinguish)
    end
    local farming = self.addwetness > 0 and TheWorld.components.farming_manager
    if farming then farming:AddSoilMoistureAtPoint(x, y, z, self.addwetness) end
    Kit.call(self.onspreadprotectionfn, self.inst, x, y, z)
end

function WateryProtection:SpreadProtection(inst, dist, noextinguish)
    local x, y, z = inst.Transform:GetWorldPosition()
    self:SpreadProtectionAtPoint(x, y, z, dist, noextinguish)
end

return WateryProtection
