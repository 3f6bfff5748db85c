local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function is_sewn(self)
    return (self.fueltype == FUELTYPE.USAGE or self.secondaryfueltype == FUELTYPE.USAGE) and not self.no_sewing
end

local function refresh_wear_tags(self)
    local fuel = self.currentfuel or 0
    self.inst:AddOrRemoveTag("fueldepleted", fuel <= 0)
    self.inst:AddOrRemoveTag("needssewing", is_sewn(self) and fuel < (self.maxfuel or 0))
end

-- As in the game, this fails in the constructor if the entity is forge-repairable already: one figure is still nil.
local function on_level(self)
    refresh_wear_tags(self)
    local forge = self.inst.components.forgerepairable
    if forge and not is_sewn(self) then forge:SetRepairable(self.currentfuel < self.maxfuel) end
end

local function refresh_type_tags(self, _, previous)
    if type(previous) == "string" then self.inst:RemoveTag(previous .. "_fueled") end
    for _, fueltype in pairs({ self.fueltype, self.secondaryfueltype }) do
        self.inst:AddOrRemoveTag(fueltype .. "_fueled", self.accepting and fueltype ~= FUELTYPE.USAGE)
    end
    refresh_wear_tags(self)
end

---@class Fueled
---@field rate number fuel used each second
---@field sections integer the number of equal steps in which the level is reported
local Fueled = Class(function(self, inst)
    self.inst = inst
    self.maxfuel, self.currentfuel = 0, 0
    self.consuming, self.accepting = false, false
    self.fueltype = FUELTYPE.BURNABLE
    self.rate, self.period, self.sections, self.bonusmult = 1, 1, 1, 1
    self.rate_modifiers = SourceModifierList(inst)
end, nil, {
    accepting = refresh_type_tags, fueltype = refresh_type_tags, secondaryfueltype = refresh_type_tags,
    currentfuel = on_level, maxfuel = on_level, no_sewing = refresh_wear_tags,
})

Kit.setters(Fueled, {
    SetSections = "sections", SetSectionCallback = "sectionfn", SetDepletedFn = "depleted", SetUpdateFn = "updatefn",
    SetMultiplierFn = "multfn", SetTakeFuelFn = "ontakefuelfn", SetTakeFuelItemFn = "ontakefuelitemfn",
    SetCanTakeFuelItemFn = "cantakefuelitemfn",
})

function Fueled:OnRemoveFromEntity()
    self:StopConsuming()
    for _, fueltype in pairs({ self.fueltype, self.secondaryfueltype }) do
        self.inst:RemoveTag(fueltype .. "_fueled")
    end
    self.inst:RemoveTag("needssewing")
    self.inst:RemoveTag("fueldepleted")
end

function Fueled:IsEmpty() return self.currentfuel <= 0 end
function Fueled:IsFull() return self.maxfuel > 0 and self.currentfuel >= self.maxfuel end
function Fueled:GetPercent() return self.maxfuel > 0 and math.clamp(self.currentfuel / self.maxfuel, 0, 1) or 0 end
function Fueled:SetPercent(amount) self:DoDelta(self.maxfuel * amount - self.currentfuel) end
function Fueled:GetSectionPercent() return self:GetPercent() * self.sections - self:GetCurrentSection() + 1 end
function Fueled:ChangeSection(amount) self:DoDelta(amount * self.maxfuel / self.sections - 1) end

function Fueled:GetCurrentSection()
    return self:IsEmpty() and 0 or math.min(math.floor(self:GetPercent() * self.sections) + 1, self.sections)
end

function Fueled:MakeEmpty()
    if self.currentfuel > 0 then self:DoDelta(-self.currentfuel) end
end

---Stores a callback by level in `thresholds`, which the mod must create; as in the game, nothing calls it.
function Fueled:AddThreshold(percent, fn)
    table.insert(self.thresholds, { percent = percent, fn = fn })
end

-- Returns whether the section changed.
local function report_section(self, before, doer)
    local section = self:GetCurrentSection()
    if section == before then return false end
    Kit.call(self.sectionfn, section, before, self.inst, doer)
    self.inst:PushEvent("onfueldsectionchanged", { newsection = section, oldsection = before, doer = doer })
    return true
end

---Sets the level, and the capacity too if that is smaller.
function Fueled:InitializeFuelLevel(fuel)
    local before = self:GetCurrentSection()
    self.maxfuel = math.max(self.maxfuel, fuel)
    self.currentfuel = fuel
    report_section(self, before)
end

---@param amount number
---@param doer table?
function Fueled:DoDelta(amount, doer)
    local before = self:GetCurrentSection()
    self.currentfuel = math.max(0, math.min(self.maxfuel, self.currentfuel + amount))
    if report_section(self, before, doer) and self:IsEmpty() then Kit.call(self.depleted, self.inst) end
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
end

function Fueled:CanAcceptFuelItem(item)
    if not (self.accepting and item) then return false end
    local fuel = item.components.fuel or item.components.fueler
    return fuel.fueltype == self.fueltype or fuel.fueltype == self.secondaryfueltype
end

---@return true? taken
function Fueled:TakeFuelItem(item, doer)
    local inst, source = self.inst, item or doer
    if not self:CanAcceptFuelItem(source) then return end
    if self.cantakefuelitemfn and not self.cantakefuelitemfn(inst, item, doer) then return end
    local fuel, master = source.components.fuel or source.components.fueler, doer and doer.components.fuelmaster
    local value = fuel.fuelvalue * self.bonusmult * (Kit.call(self.multfn, inst, source) or 1)
    if source:GetIsWet() then value = value * TUNING.WET_FUEL_PENALTY end
    if master then value = value * master:GetBonusMult(source, inst) end

    self:DoDelta(value, doer)
    fuel:Taken(inst)
    if item then Kit.call(self.ontakefuelitemfn, inst, item, value, doer) end
    if item then item:Remove() end
    Kit.call(self.ontakefuelfn, inst, value)
    inst:PushEvent("takefuel", { fuelvalue = value })
    return true
end

---Charges a minimum for switching on, so that flicking a light on and off is not free.
function Fueled:SetFirstPeriod(firstperiod, firstperiodfull)
    self.firstperiod, self.firstperiodfull = firstperiod, firstperiodfull
end

local function tick(_, self, dt) self:DoUpdate(dt) end

function Fueled:StartConsuming()
    self.consuming = true
    if self.task then return end
    self.task = self.inst:DoPeriodicTask(self.period, tick, nil, self, self.period)
    if not self.firstperiod then return end
    self.firstperioddt = self.currentfuel >= self.maxfuel and self.firstperiodfull or self.firstperiod
    self.inst:StartWallUpdatingComponent(self)
end

function Fueled:StopConsuming()
    self.consuming = false
    Kit.cancel(self, "task")
    if self.firstperioddt then self.inst:StopWallUpdatingComponent(self) end
    self.firstperioddt = nil
end

function Fueled:OnWallUpdate(dt)
    local first = self.firstperioddt
    if TheNet:IsServerPaused() then return end
    self.firstperioddt = nil
    self.inst:StopWallUpdatingComponent(self)
    self:DoUpdate(first or 0)
end

function Fueled:DoUpdate(dt)
    if self.consuming then self:DoDelta(-dt * self.rate * self.rate_modifiers:Get()) end
    if self:IsEmpty() then self:StopConsuming() end
    Kit.call(self.updatefn, self.inst)
end

Fueled.LongUpdate = Fueled.DoUpdate

function Fueled:OnSave()
    if self.currentfuel ~= self.maxfuel then return { fuel = self.currentfuel } end
end

function Fueled:OnLoad(data)
    if data.fuel then self:InitializeFuelLevel(math.max(0, data.fuel)) end
end

function Fueled:GetDebugString()
    return ("%s %2.2f/%2.2f, section %d/%d"):format(self.consuming and "ON" or "OFF", self.currentfuel, self.maxfuel,
        self:GetCurrentSection(), self.sections)
end

return Fueled
