local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local CHANGING_PERIOD, STEADY_PERIOD, WETTING_RATE, DRYING_RATE = 1, 2, 0.5, 1

local function update(inst, self, period)
    local wanted = self:UpdateMoisture(GetTime() - self._updated) and CHANGING_PERIOD or STEADY_PERIOD
    self._updated = GetTime()
    if wanted == period or not self.moistureupdatetask then return end
    self.moistureupdatetask:Cancel()
    self.moistureupdatetask = inst:DoPeriodicTask(wanted, update, nil, self, wanted)
end

---@class InventoryItemMoisture
---@field moisture number
---@field iswet boolean
local InventoryItemMoisture = Class(function(self, inst)
    self.inst = inst
    self.lastUpdate = GetTime()
end, nil, {
    moisture = function(self, moisture) self._replica:SetMoistureLevel(moisture) end,
    iswet = function(self, iswet) self._replica:SetIsWet(iswet) end,
})

Kit.setters(InventoryItemMoisture, {
    SetExternallyControlled = "externallycontrolled",
    SetOnlyWetWhenSaturated = "onlywetwhensaturated",
    SetOnMoistureDeltaCallback = "onmoisturedeltacallback",
})

function InventoryItemMoisture:AttachReplica(replica)
    self._replica = replica
    self.moisture, self.iswet = 0, false
end

function InventoryItemMoisture:OnRemoveFromEntity()
    self.moisture, self.iswet = 0, false
    Kit.cancel(self, "moistureupdatetask")
end

function InventoryItemMoisture:OnEntitySleep()
    self._asleep_since = GetTime()
    Kit.cancel(self, "moistureupdatetask")
end

function InventoryItemMoisture:OnEntityWake()
    if self.moistureupdatetask then return end
    if self._asleep_since then self:UpdateMoisture(GetTime() - self._asleep_since) end
    self._updated, self._asleep_since = GetTime(), nil
    self.moistureupdatetask =
        self.inst:DoPeriodicTask(CHANGING_PERIOD, update, math.random() * CHANGING_PERIOD, self, CHANGING_PERIOD)
end

local function capped(moisture) return math.clamp(moisture, 0, TUNING.MAX_WETNESS) end

-- Between the two thresholds an item stays as `was_wet` says.
local function set(self, moisture, was_wet)
    local before = self.moisture
    self.moisture = moisture
    if self.onlywetwhensaturated then
        self.iswet = moisture == TUNING.MAX_WETNESS
    else
        self.iswet = moisture >= TUNING.MOISTURE_WET_THRESHOLD
            or was_wet == true and moisture > TUNING.MOISTURE_DRY_THRESHOLD
    end
    Kit.call(self.onmoisturedeltacallback, self.inst, before, moisture)
end

function InventoryItemMoisture:SetMoisture(moisture) set(self, capped(moisture), self.iswet) end
function InventoryItemMoisture:InheritMoisture(moisture, iswet) set(self, capped(moisture), iswet) end
function InventoryItemMoisture:DoDelta(delta) self:SetMoisture(self.moisture + delta) end

function InventoryItemMoisture:MakeMoistureAtLeast(min)
    set(self, math.max(self.moisture, min), self.iswet or min > TUNING.MOISTURE_DRY_THRESHOLD)
end

function InventoryItemMoisture:DiluteMoisture(item, count)
    local other = item.components.inventoryitemmoisture
    if other == nil or self.inst.components.stackable == nil then return end
    local size = Stacks.size(self.inst)
    self:SetMoisture((size * self.moisture + count * other.moisture) / (size + count))
end

---@return number moisture what the item tends to: its carrier's wetness, or the rain's if it lies in the open
function InventoryItemMoisture:GetTargetMoisture()
    local inst = self.inst
    if inst.components.floater and inst.components.floater.showing_effect then return TUNING.OCEAN_WETNESS end
    local owner = inst.components.inventoryitem.owner
    while owner and owner.components.container and owner.components.container.isexposed do
        inst, owner = owner, owner.components.inventoryitem and owner.components.inventoryitem.owner
    end
    if owner then return owner.components.moisture and owner.components.moisture:GetMoisture() or 0 end
    return TheWorld.state.israining and inst.components.rainimmunity == nil and TheWorld.state.wetness or 0
end

---@return boolean changed
function InventoryItemMoisture:UpdateMoisture(dt)
    local gap = self.externallycontrolled and 0 or self:GetTargetMoisture() - self.moisture
    if gap == 0 then return false end
    self:DoDelta(math.clamp(gap, -DRYING_RATE * dt, WETTING_RATE * dt))
    return true
end

function InventoryItemMoisture:OnSave()
    local data = { moisture = self.moisture > 0 and self.moisture or nil, wet = self.iswet or nil }
    return next(data) and data or nil
end

function InventoryItemMoisture:OnLoad(data)
    if not data then return end
    self.moisture, self.iswet = capped(data.moisture or 0), data.wet == true
    Kit.call(self.onmoisturedeltacallback, self.inst, 0, self.moisture)
end

function InventoryItemMoisture:GetDebugString()
    return ("%s at %.2f, tending to %.2f"):format(self.iswet and "wet" or "dry", self.moisture,
        self:GetTargetMoisture())
end

return InventoryItemMoisture
