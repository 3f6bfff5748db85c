---Shrugs off much of any damage that is not planar.
---@class PlanarEntity
local PlanarEntity = Class(function(self, inst) self.inst = inst end)

---@return number damage, table? spdmg
function PlanarEntity:AbsorbDamage(damage, attacker, weapon, spdmg)
    if not (spdmg and spdmg.planar) then self:OnResistNonPlanarAttack(attacker) end
    return 4 * (math.sqrt(64 + 4 * damage) - 8), spdmg
end

function PlanarEntity:OnResistNonPlanarAttack(attacker)
    local site = FunctionOrValue(self.spawn_effect_on, self.inst, attacker) or self.inst
    SpawnPrefab("planar_resist_fx").Transform:SetPosition(site:GetPosition():Get())
end

function PlanarEntity:OnPlanarAttackUndefended(target) SpawnPrefab("planar_hit_fx").entity:SetParent(target.entity) end

return PlanarEntity
