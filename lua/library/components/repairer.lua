-- Each kind of repair has a tag named after the material, and the fields that make the item good for it.
local KINDS = {
    work_ = { "workrepairvalue" },
    health_ = { "healthrepairvalue", "healthrepairpercent" },
    freshen_ = { "perishrepairpercent" },
    finiteuses_ = { "finiteusesrepairvalue" },
}

local function refresh(self, _, previous)
    for prefix, values in pairs(KINDS) do
        if type(previous) == "string" then self.inst:RemoveTag(prefix .. previous) end
        local repairs = (self[values[1]] or 0) > 0 or values[2] and (self[values[2]] or 0) > 0
        if self.repairmaterial then self.inst:AddOrRemoveTag(prefix .. self.repairmaterial, repairs) end
    end
end

---@class Repairer
---@field repairmaterial string?
local Repairer = Class(function(self, inst)
    self.inst = inst
    self.workrepairvalue, self.healthrepairvalue, self.finiteusesrepairvalue = 0, 0, 0
    self.healthrepairpercent, self.perishrepairpercent = 0, 0
    inst:AddTag("repairer")
end, nil, {
    repairmaterial = refresh, workrepairvalue = refresh, healthrepairvalue = refresh, healthrepairpercent = refresh,
    perishrepairpercent = refresh, finiteusesrepairvalue = refresh,
})

function Repairer:OnRemoveFromEntity()
    self.repairmaterial = nil
end

return Repairer
