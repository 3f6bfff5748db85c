local Host = require("dstlab/host")

local function on_sink(inst) inst.components.submersible:Submerge() end
local function on_landed(inst) inst.components.submersible:OnLanded() end

---Goes to the sea bed, from where it can be salvaged, in place of being lost.
---@class Submersible
local Submersible = Class(function(self, inst)
    self.inst = inst
    self.force_no_repositioning = false
    inst:ListenForEvent("onsink", on_sink)
    inst:ListenForEvent("on_landed", on_landed)
end)

function Submersible:OnRemoveFromEntity()
    self.inst:RemoveEventCallback("onsink", on_sink)
    self.inst:RemoveEventCallback("on_landed", on_landed)
end

---@return EntityScript?
function Submersible:GetUnderwaterObject()
    local item = self.inst.components.inventoryitem
    local container = item and item:GetContainer()
    return container and container.inst:HasTag("underwater_salvageable") and container.inst or nil
end

function Submersible:OnLanded()
    if not self.inst.components.inventoryitem:IsHeld() and self.inst:IsOnOcean() then self:Submerge() end
end

---@return boolean moved
function Submersible:Submerge()
    if self:GetUnderwaterObject() then return false end
    local x, _, z = self.inst.Transform:GetWorldPosition()
    -- The game looks for a better spot nearby.
    if not TheWorld.Map:IsOceanAtPoint(x, 0, z) then Host.unsupported("method", "submersible:Submerge out of water") end
    self:MakeSunken(x, z)
    return false
end

---@param ignore_boats? boolean
function Submersible:MakeSunken(x, z, ignore_boats)
    if not TheWorld.Map:IsOceanAtPoint(x, 0, z, ignore_boats) then return end
    local wreck = SpawnPrefab("underwater_salvageable")
    wreck.Transform:SetPosition(x, 0, z)
    wreck.components.inventory:GiveItem(self.inst)
    self.inst:PushEvent("on_submerge", { underwater_object = wreck })
end

---@return table
function Submersible:OnSave()
    return { force_no_repositioning = self.force_no_repositioning }
end

---@param data? table
function Submersible:OnLoad(data)
    self.force_no_repositioning = data ~= nil and data.force_no_repositioning or false
end

return Submersible
