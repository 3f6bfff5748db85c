local Easing = require("easing")
local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local ANNOUNCEMENTS = { "ANNOUNCE_DAMP", "ANNOUNCE_WET", "ANNOUNCE_WETTER", "ANNOUNCE_SOAKED" }

local function meter(netvar)
    return function(self, value)
        if self.inst.player_classified then self.inst.player_classified:SetValue(netvar, value) end
    end
end

---@class Moisture
local Moisture = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        maxmoisture = 100, moisture = 0, numSegs = 5, wet = false, rate = 0, ratescale = RATE_SCALE.NEUTRAL,
        baseDryingRate = 0, minDryingRate = 0, maxDryingRate = 0.1, optimalDryingTemp = 50,
        minPlayerTempDrying = 0, optimalPlayerTempDrying = 2, maxPlayerTempDrying = 5,
        minMoistureRate = 0, maxMoistureRate = 0.75, inherentWaterproofness = 0,
        waterproofnessmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive),
        externalbonuses = SourceModifierList(inst, 0, SourceModifierList.additive),
    })
    self._onremoveforcedrysource = function(source) self:ForceDry(false, source) end
    inst:StartUpdatingComponent(self)
end, nil, {
    maxmoisture = meter("maxmoisture"),
    moisture = meter("moisture"),
    ratescale = function(self, scale)
        if self.inst.player_classified then self.inst.player_classified.moistureratescale:set(scale) end
    end,
    wet = Kit.replicated("moisture", "SetIsWet"),
})

Kit.setters(Moisture,
    { SetInherentWaterproofness = "inherentWaterproofness", SetWaterproofInventory = "waterproofinventory" })
Kit.getters(Moisture, {
    GetMoisture = "moisture", GetMaxMoisture = "maxmoisture", IsWet = "wet", GetRate = "rate",
    GetRateScale = "ratescale",
})

function Moisture:GetMoisturePercent() return self.moisture / self.maxmoisture end
function Moisture:IsForceDry() return self.forcedrysources ~= nil end
function Moisture:GetWaterproofInventory() return self.waterproofinventory or self:IsForceDry() end
function Moisture:AddRateBonus(src, bonus, key) self.externalbonuses:SetModifier(src, bonus, key) end
function Moisture:RemoveRateBonus(src, key) self.externalbonuses:RemoveModifier(src, key) end
function Moisture:GetRateBonus() return self.externalbonuses:Get() end
function Moisture:SetPercent(per) self:DoDelta(per * self.maxmoisture - self.moisture) end
function Moisture:OnSave() return { moisture = self.moisture } end
function Moisture:TransferComponent(newinst) newinst.components.moisture:SetPercent(self:GetMoisturePercent()) end

function Moisture:OnLoad(data)
    if data and data.moisture then self.moisture = data.moisture end
end

---@return integer full, number part
function Moisture:GetSegs()
    local segments = self.moisture / self.maxmoisture * self.numSegs
    local full = math.max(0, math.ceil(segments - 1))
    return full, segments - full
end

function Moisture:AnnounceMoisture(oldSegs, newSegs)
    local talker = self.inst.components.talker
    local line = talker and newSegs > oldSegs and ANNOUNCEMENTS[oldSegs + 1]
    if line then talker:Say(GetString(self.inst, line)) end
end

local function soak_to(self, amount)
    self.moisture = math.clamp(amount, 0, self.maxmoisture)
    self.wet = self:GetSegs() >= 2
end

function Moisture:SetMoistureLevel(num)
    if self:IsForceDry() then return end
    soak_to(self, num)
    self.inst:PushEvent("moisturedelta", { old = self.moisture, new = self.moisture })
end

function Moisture:DoDelta(num, no_announce)
    if self:IsForceDry() then return end
    local before, segments = self.moisture, self:GetSegs()
    soak_to(self, before + num)
    if not no_announce then self:AnnounceMoisture(segments, (self:GetSegs())) end
    self.inst:PushEvent("moisturedelta", { old = before, new = self.moisture })
end

---@param source? EntityScript
function Moisture:ForceDry(force, source)
    local inst, sources = self.inst, self.forcedrysources or {}
    source = source or inst
    if (sources[source] or false) == (force and true or false) then return end
    if force and not self.forcedrysources then
        self.rate, self.ratescale = 0, RATE_SCALE.NEUTRAL
        self:SetMoistureLevel(0)
        inst:StopUpdatingComponent(self)
    end
    sources[source] = force and true or nil
    self.forcedrysources = next(sources) and sources
    if source ~= inst then
        local method = force and "ListenForEvent" or "RemoveEventCallback"
        inst[method](inst, "onremove", self._onremoveforcedrysource, source)
    end
    if not self.forcedrysources then inst:StartUpdatingComponent(self) end
end

local function own_cover(self)
    local worn = Kit.tell(self.inst, "inventory", "GetWaterproofness") or 0
    return worn + self.inherentWaterproofness + self.waterproofnessmodifiers:Get()
end

function Moisture:GetWaterproofness() return math.clamp(own_cover(self), 0, 1) end

function Moisture:IsInBathingPool()
    return self.inst.sg ~= nil and self.inst.sg.statemem.occupying_bathingpool ~= nil
end

function Moisture:_GetMoistureRateAssumingRain()
    if self.inst.components.rainimmunity then return 0 end
    local sheltered = self.inst.components.sheltered
    local cover = own_cover(self) + (sheltered and sheltered.sheltered and sheltered.waterproofness or 0)
    return math.max(0, 1 - cover)
        * Easing.inSine(TheWorld.state.precipitationrate, self.minMoistureRate, self.maxMoistureRate, 1)
end

function Moisture:GetMoistureRate()
    if Kit.tell(self.inst, "inventory", "IsFloaterHeld") or self:IsInBathingPool() then return self.maxMoistureRate end
    return TheWorld.state.israining and self:_GetMoistureRateAssumingRain() or 0
end

function Moisture:GetEquippedMoistureRate(dryingrate)
    local rate, most = Kit.tell(self.inst, "inventory", "GetEquippedMoistureRate")
    if not rate then return 0 end
    if most > 0 and self.moisture >= most then rate = math.min(rate, dryingrate or self:GetDryingRate()) end
    return math.abs(rate) > 0.01 and rate or 0
end

function Moisture:GetDryingRate(moisturerate)
    if (moisturerate or self:GetMoistureRate()) > 0 then return 0 end
    local temperature = self.inst.components.temperature
    local heat = temperature and math.clamp(temperature.externalheaterpower, 0, 1) or 0
    local by_fire = self:GetSegs() < 3 and self.optimalPlayerTempDrying or self.maxPlayerTempDrying
    local rate = self.baseDryingRate + self.minPlayerTempDrying + heat * by_fire
        + self.minDryingRate + self.maxDryingRate * GetLocalTemperature(self.inst) / self.optimalDryingTemp
        + Easing.inExpo(self.moisture, 0, 1, self.maxmoisture)
    return math.clamp(rate, 0, self.maxDryingRate + self.maxPlayerTempDrying)
end

function Moisture:GetSleepingBagDryingRate()
    local bag = self.inst.sleepingbag and self.inst.sleepingbag.components.sleepingbag
    return bag and bag.dryingrate and math.max(0, bag.dryingrate) or nil
end

function Moisture:GetDesiccantBonus(rate, dt)
    return Kit.tell(self.inst, "moistureabsorberuser", "GetBestAbsorberRate", rate, dt) or 0
end

local function scale_of(rate)
    if math.abs(rate) <= 0.001 then return RATE_SCALE.NEUTRAL end
    if rate > 0 then return RATE_SCALE["INCREASE_" .. (rate > 0.3 and "HIGH" or rate > 0.15 and "MED" or "LOW")] end
    return RATE_SCALE["DECREASE_" .. (rate < -3 and "HIGH" or rate < -1.5 and "MED" or "LOW")]
end

function Moisture:OnUpdate(dt)
    if self:IsForceDry() then return end
    local in_bed = self:GetSleepingBagDryingRate()
    if in_bed then
        self.rate = -in_bed
    else
        local rain = self:GetMoistureRate()
        local drying = self:GetDryingRate(rain)
        self.rate = rain + self:GetEquippedMoistureRate(drying) - drying + self:GetRateBonus()
    end
    if self.moisture > 0 or self.rate > 0 then self.rate = self.rate - self:GetDesiccantBonus(self.rate, dt) end
    self.ratescale = scale_of(self.rate)
    self:DoDelta(self.rate * dt)
end

function Moisture:LongUpdate(dt) self:OnUpdate(dt) end
function Moisture:GetDebugString() return ("moisture: %2.2f rate: %+2.2f"):format(self.moisture, self.rate) end

return Moisture
