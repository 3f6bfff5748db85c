local Kit = require("util/componentkit")

local function show(self, material, repairable)
    if material then Kit.set_tag(self.inst, "forgerepairable_" .. material, repairable) end
end

---@class ForgeRepairable
local ForgeRepairable = Class(function(self, inst)
    self.inst = inst
    local worn = inst.components.armor or inst.components.fueled
    if worn and worn:GetPercent() < 1 then self.repairable = true end
end, nil, {
    repairable = function(self, repairable) show(self, self.repairmaterial, repairable) end,
    repairmaterial = function(self, material, old)
        show(self, old, false)
        show(self, material, self.repairable)
    end,
})

Kit.setters(ForgeRepairable,
    { SetRepairMaterial = "repairmaterial", SetRepairable = "repairable", SetOnRepaired = "onrepaired" })

function ForgeRepairable:OnRemoveFromEntity() show(self, self.repairmaterial, false) end

---@return boolean repaired
function ForgeRepairable:Repair(doer, repair_item)
    local patch = repair_item.components.forgerepair
    if not (patch and patch.repairmaterial == self.repairmaterial and self.repairable
        and patch:OnRepair(self.inst, doer)) then
        return false
    end
    Kit.call(self.onrepaired, self.inst, doer, repair_item)
    return true
end

return ForgeRepairable
