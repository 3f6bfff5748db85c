-- An item's wetness, kept by its inventoryitemmoisture component; waterproof items have none.

local function if_wettable(self, method, ...)
    local moisture = self.inst.components.inventoryitemmoisture
    if moisture then moisture[method](moisture, ...) end
end

local InventoryItem = {}

function InventoryItem:EnableMoisture(enable)
    local inst = self.inst
    if enable == false then
        inst:RemoveComponent("inventoryitemmoisture")
    elseif inst.components.inventoryitemmoisture == nil then
        inst:AddComponent("inventoryitemmoisture"):AttachReplica(inst.replica.inventoryitem)
    end
end

function InventoryItem:GetMoisture()
    local moisture = self.inst.components.inventoryitemmoisture
    return moisture and moisture.moisture or 0
end

function InventoryItem:GetMoisturePercent()
    local moisture = self.inst.components.inventoryitemmoisture
    return moisture and moisture.moisture / TUNING.MAX_WETNESS
end

function InventoryItem:IsWet()
    local moisture = self.inst.components.inventoryitemmoisture
    return moisture ~= nil and moisture.iswet
end

function InventoryItem:InheritMoisture(moisture, iswet) if_wettable(self, "InheritMoisture", moisture, iswet) end
function InventoryItem:DiluteMoisture(item, count) if_wettable(self, "DiluteMoisture", item, count) end
function InventoryItem:AddMoisture(delta) if_wettable(self, "DoDelta", delta) end
function InventoryItem:MakeMoistureAtLeast(min) if_wettable(self, "MakeMoistureAtLeast", min) end
function InventoryItem:DryMoisture() if_wettable(self, "SetMoisture", 0) end

function InventoryItem:InheritWorldWetnessAtXZ(x, z)
    for _, dome in ipairs(TheSim:FindEntities(x, 0, z, 64, { "raindome" })) do
        local radius = dome.components.raindome and dome.components.raindome:GetActiveRadius() or 0
        if dome:GetDistanceSqToPoint(x, 0, z) <= radius * radius then return end
    end
    self:InheritMoisture(TheWorld.state.wetness, TheWorld.state.iswet)
end

function InventoryItem:InheritWorldWetnessAtTarget(target)
    if target.components.rainimmunity == nil then
        self:InheritMoisture(TheWorld.state.wetness, TheWorld.state.iswet)
    end
end

function InventoryItem:IsSheltered()
    local parts = self.owner and self.owner.components
    return parts ~= nil and (parts.container or parts.inventory ~= nil and parts.inventory:IsWaterproof())
end

return InventoryItem
