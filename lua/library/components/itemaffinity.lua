--- Sanity from carrying a favourite item. Only the carried one of highest priority counts.
---@class ItemAffinity
local ItemAffinity = Class(function(self, inst)
    self.inst, self.affinities = inst, {}
    for _, event in ipairs({ "itemget", "itemlose", "dropitem" }) do
        inst:ListenForEvent(event, function() self:RefreshAffinity() end)
    end
end)

function ItemAffinity:SortAffinities()
    table.sort(self.affinities, function(a, b) return a.priority > b.priority end)
end

function ItemAffinity:AddAffinity(prefab, tag, sanity_bonus, priority)
    table.insert(self.affinities, { prefab = prefab, tag = tag, sanity_bonus = sanity_bonus, priority = priority })
    self:RefreshAffinity()
end

function ItemAffinity:RemoveAffinity(prefab)
    for i = #self.affinities, 1, -1 do
        if self.affinities[i].prefab == prefab then table.remove(self.affinities, i) end
    end
    self:RefreshAffinity()
end

function ItemAffinity:RefreshAffinity()
    local inventory, modifiers = self.inst.components.inventory, self.inst.components.sanity.externalmodifiers
    self:SortAffinities()
    modifiers:RemoveModifier(self.inst)
    for _, affinity in ipairs(self.affinities) do
        if affinity.prefab and inventory:Has(affinity.prefab, 1)
            or affinity.tag and inventory:HasItemWithTag(affinity.tag, 1) then
            return modifiers:SetModifier(self.inst, affinity.sanity_bonus)
        end
    end
end

return ItemAffinity
