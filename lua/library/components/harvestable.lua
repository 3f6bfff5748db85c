local Kit = require("util/componentkit")

local function refresh(self) self.inst:AddOrRemoveTag("harvestable", self.enabled and self:CanBeHarvested()) end

---@class Harvestable
---@field produce integer how many are ready
---@field growtime number? seconds for each one
local Harvestable = Class(function(self, inst)
    self.inst = inst
    self.produce, self.maxproduce = 0, 1
    self.enabled = true
end, nil, { produce = refresh, enabled = refresh })

Kit.setters(Harvestable, {
    SetGrowTime = "growtime", SetOnGrowFn = "ongrowfn", SetOnHarvestFn = "onharvestfn",
    SetCanHarvestFn = "can_harvest_fn", SetDoMagicGrowthFn = "domagicgrowthfn",
})

Harvestable.OnRemoveFromEntity = Kit.untag("harvestable")

function Harvestable:SetUp(product, max, time, onharvest, ongrow)
    self:SetProduct(product, max)
    self.growtime, self.onharvestfn, self.ongrowfn = time, onharvest, ongrow
    self:StartGrowing()
end

function Harvestable:SetProduct(product, max) self.product, self.maxproduce, self.produce = product, max or 1, 0 end
function Harvestable:CanBeHarvested() return self.enabled and self.produce > 0 end
function Harvestable:IsMagicGrowable() return self.domagicgrowthfn ~= nil end
function Harvestable:DoMagicGrowth(doer) Kit.call(self.domagicgrowthfn, self.inst, doer) end

function Harvestable:StartGrowing(time)
    time = time or self.pausetime or self.growtime
    self:StopGrowing()
    self.pausetime = nil
    if time == nil then return end
    self.task, self.targettime = self.inst:DoTaskInTime(time, function() self:Grow() end), GetTime() + time
end

function Harvestable:StopGrowing()
    Kit.cancel(self, "task")
    self.targettime = nil
end

function Harvestable:PauseGrowing()
    if self.task == nil then return end
    local left = math.max(0, self.targettime - GetTime())
    self:StopGrowing()
    self.pausetime = left > 0 and left or nil
end

function Harvestable:Enable()
    self.enabled = true
    self:StartGrowing()
end

function Harvestable:Disable()
    self.enabled = false
    self:PauseGrowing()
end

---@return boolean grew
function Harvestable:Grow()
    if self.produce >= self.maxproduce then return false end
    self.produce = self.produce + 1
    Kit.call(self.ongrowfn, self.inst, self.produce)
    self[self.produce < self.maxproduce and "StartGrowing" or "StopGrowing"](self)
    return true
end

local function deliver(self, picker)
    local item = SpawnPrefab(self.product)
    if item == nil then return end
    if item.components.inventoryitem then item.components.inventoryitem:InheritWorldWetnessAtTarget(self.inst) end
    if picker and picker.components.inventory then
        picker.components.inventory:GiveItem(item, nil, self.inst:GetPosition())
    else
        LaunchAt(item, self.inst, nil, 1, 1)
    end
end

---@return boolean? harvested, string? reason
function Harvestable:Harvest(picker)
    if not self:CanBeHarvested() then return end
    if self.can_harvest_fn then
        local allowed, reason = self.can_harvest_fn(self.inst, picker)
        if not allowed then return false, reason end
    end
    local count = self.produce
    self.produce = 0
    Kit.call(self.onharvestfn, self.inst, picker, count)
    if self.product then
        if picker and picker.components.inventory then picker:PushEvent("harvestsomething", { object = self.inst }) end
        for _ = 1, count do deliver(self, picker) end
    end
    self:StartGrowing()
    return true
end

function Harvestable:OnSave()
    local left = self.targettime and self.targettime - GetTime() or 0
    return { produce = self.produce, time = left > 0 and left or nil, pausetime = self.pausetime }
end

function Harvestable:OnLoad(data)
    if data == nil then return end
    self.produce = data.produce
    self.pausetime = data.pausetime
    if data.time then self:StartGrowing(data.time) end
end

function Harvestable:GetDebugString()
    return ("bears %d of %d (%s)"):format(self.produce, self.maxproduce, tostring(self.product))
end

return Harvestable
