local SourceModifierList = require("util/sourcemodifierlist")

local TagMultipliers = {}

---The class of damage multipliers that each apply to entities with one tag.
---@param noun "Bonus"|"Resist" names its methods, such as AddBonus
function TagMultipliers.class(noun)
    local Multipliers = Class(function(self, inst)
        self.inst = inst
        self.tags = {}
    end)

    Multipliers["Add" .. noun] = function(self, tag, src, pct, key)
        self.tags[tag] = self.tags[tag] or SourceModifierList(self.inst)
        self.tags[tag]:SetModifier(src, pct, key)
    end

    Multipliers["Remove" .. noun] = function(self, tag, src, key)
        local list = self.tags[tag]
        if not list then return end
        list:RemoveModifier(src, key)
        if list:IsEmpty() then self.tags[tag] = nil end
    end

    function Multipliers:GetDebugString()
        local text
        for tag, list in pairs(self.tags) do text = (text or "") .. ("\n  times %g for %s"):format(list:Get(), tag) end
        return text
    end
    return Multipliers
end

---The product over the tags that either entity has.
function TagMultipliers.product(self, entity, tool)
    local product = 1
    for tag, list in pairs(entity and self.tags or {}) do
        if entity:HasTag(tag) or (tool and tool:HasTag(tag)) then product = product * list:Get() end
    end
    return product
end

return TagMultipliers
