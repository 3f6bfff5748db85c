-- The server and every client make one of these, so both sides declare the same net variable.
local Sprinter = Class(function(self, inst)
    self.charges = net_tinybyte(inst.GUID, "sprinter.charges", "sprintsdirty")
end)

---@param charges integer
function Sprinter:SetCharges(charges)
    self.charges:set(charges)
end

---@return integer
function Sprinter:GetCharges()
    return self.charges:value()
end

return Sprinter
