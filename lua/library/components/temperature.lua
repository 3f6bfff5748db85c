local Kit = require("util/componentkit")
local Surroundings = require("components/temperature/surroundings")

local function on_sheltered(inst, data)
    local self = inst.components.temperature
    if type(data) ~= "table" then data = { sheltered = data } end
    self.sheltered, self.sheltered_level = data.sheltered, data.level or self.sheltered_level
end

---@class Temperature
local Temperature = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        current = TUNING.STARTING_TEMP, maxtemp = TUNING.MAX_ENTITY_TEMP, mintemp = TUNING.MIN_ENTITY_TEMP,
        overheattemp = TUNING.OVERHEAT_TEMP, hurtrate = TUNING.WILSON_HEALTH / TUNING.FREEZING_KILL_TIME,
        inherentinsulation = 0, inherentsummerinsulation = 0, shelterinsulation = TUNING.INSULATION_MED_LARGE,
        maxmoisturepenalty = TUNING.MOISTURE_TEMP_PENALTY, totalmodifiers = 0, externalheaterpower = 0,
        sheltered = false, sheltered_level = 1, ignoreheatertags = { "INLIMBO" }, rate = 0, delta = 0,
    })
    inst:ListenForEvent("sheltered", on_sheltered)
    self:OnUpdate(0)
    inst:StartUpdatingComponent(self)
end, nil, {
    current = function(self, degrees)
        if self.inst.player_classified then self.inst.player_classified:SetTemperature(degrees) end
    end,
})

Kit.setters(Temperature, { SetFreezingHurtRate = "hurtrate", SetOverheatHurtRate = "overheathurtrate" })
Kit.getters(Temperature, { GetCurrent = "current", GetMax = "maxtemp" })

function Temperature:IsFreezing() return self.current < 0 end
function Temperature:IsOverheating() return self.current > self.overheattemp end
function Temperature:IgnoreTags(...) self.ignoreheatertags = { "INLIMBO", ... } end

local function announce(self, condition, before, now)
    if before ~= now then self.inst:PushEvent((now and "start" or "stop") .. condition) end
end

function Temperature:SetTemperature(value)
    local last = self.current
    self.current = value
    announce(self, "freezing", last < 0, self.current < 0)
    announce(self, "overheating", last > self.overheattemp, self.current > self.overheattemp)
    self.inst:PushEvent("temperaturedelta", { last = last, new = self.current, hasrate = self.rate ~= 0 })
end

---Holds the temperature at a value, or with nil lets it drift again.
function Temperature:SetTemp(temp)
    self.settemp = temp
    if temp then self:SetTemperature(temp) end
end

local function leak(insulation) return TUNING.SEG_TIME / (TUNING.SEG_TIME + insulation) end

function Temperature:DoDelta(delta)
    local winter, summer = self:GetInsulation()
    self:SetTemperature(self.current + delta * leak(delta > 0 and summer or winter))
end

function Temperature:SetTemperatureInBelly(delta, duration)
    Kit.cancel(self, "bellytask")
    self.bellytemperaturedelta, self.bellytime = delta, GetTime() + duration
    self.bellytask = self.inst:DoTaskInTime(duration, function()
        self.bellytemperaturedelta, self.bellytime, self.bellytask = nil, nil, nil
    end)
end

function Temperature:SetModifier(name, value)
    local modifiers = self.temperature_modifiers or {}
    modifiers[name] = value ~= 0 and value or nil
    self.temperature_modifiers, self.totalmodifiers = next(modifiers) and modifiers, 0
    for _, degrees in pairs(modifiers) do self.totalmodifiers = self.totalmodifiers + degrees end
end

function Temperature:RemoveModifier(name) self:SetModifier(name, nil) end

-- Insulation slows the drift toward the season's extreme; the way back is fast, fastest from beyond the limit.
local function drift(self, ambient)
    local delta = self.delta
    if delta == 0 then return 0 end
    local winter, summer = self:GetInsulation()
    local limit
    if (ambient >= TUNING.STARTING_TEMP) == (delta > 0) then
        limit = leak(delta > 0 and summer or winter)
    else
        local beyond = delta > 0 and self.current <= 0 or delta < 0 and self.current >= self.overheattemp
        limit = beyond and TUNING.THAW_DEGREES_PER_SEC or TUNING.WARM_DEGREES_PER_SEC
    end
    return math.clamp(delta, -limit, limit)
end

function Temperature:OnUpdate(dt, applyhealthdelta)
    local inst = self.inst
    self.externalheaterpower, self.delta, self.rate = 0, 0, 0
    if self.settemp or Kit.is_untouchable(inst) then return end
    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    local lowest = self.mintemp
    if owner and owner:HasTag("fridge") and not owner:HasTag("nocool") then
        lowest = math.max(lowest, math.min(0, TheWorld.state.temperature))
        self.rate = -TUNING.WARM_DEGREES_PER_SEC * (owner:HasTag("lowcool") and 0.5 or 1)
    else
        local ambient = Surroundings.ambient(self)
        self.delta, self.externalheaterpower = Surroundings.pull(self, ambient, owner)
        self.rate = drift(self, ambient)
    end
    if owner then self.rate = self.rate * (Kit.tell(owner, "preserver", "GetTemperatureRateMultiplier", inst) or 1) end
    self:SetTemperature(math.clamp(self.current + self.rate * dt, lowest, self.maxtemp))

    local health = applyhealthdelta ~= false and inst.components.health
    if health and self:IsFreezing() then
        health:DoDelta(-self.hurtrate * dt, true, "cold")
    elseif health and self:IsOverheating() then
        health:DoDelta(-(self.overheathurtrate or self.hurtrate) * dt, true, "hot")
    end
end

function Temperature:OnSave()
    return {
        current = self.current, bellytemperaturedelta = self.bellytemperaturedelta,
        bellytime = self.bellytime and self.bellytime - GetTime(),
    }
end

function Temperature:OnLoad(data)
    if data.bellytemperaturedelta then self:SetTemperatureInBelly(data.bellytemperaturedelta, data.bellytime) end
    local degrees, air = data.current, TheWorld.state.temperature
    -- A player who was away comes back no further from normal than the air is.
    if degrees and self.inst:HasTag("player") then
        degrees = math.clamp(degrees, math.min(air, self.current), math.max(air, self.current))
    end
    if not degrees or degrees == self.current then return end
    self.current = degrees
    self:OnUpdate(0)
end

function Temperature:TransferComponent(newinst)
    local other, saved = newinst.components.temperature, self:OnSave()
    if saved.bellytemperaturedelta then other:SetTemperatureInBelly(saved.bellytemperaturedelta, saved.bellytime) end
    other:SetTemperature(saved.current)
end

function Temperature:OnRemoveFromEntity()
    Kit.cancel(self, "bellytask")
    self.bellytemperaturedelta, self.bellytime = nil, nil
    self.inst:RemoveEventCallback("sheltered", on_sheltered)
    if self.inst.player_classified then self.inst.player_classified:SetTemperature(TUNING.STARTING_TEMP) end
end

function Temperature:GetDebugString()
    return ("%2.2fC at %2.2f (delta: %2.2f)"):format(self.current, self.rate, self.delta)
end

---@return number winter, number summer
function Temperature:GetInsulation()
    local inst, winter, summer = self.inst, self.inherentinsulation, self.inherentsummerinsulation
    for _, item in pairs(inst.components.inventory and inst.components.inventory.equipslots or {}) do
        local amount, season = Kit.tell(item, "insulator", "GetInsulation")
        if season == SEASONS.WINTER then winter = winter + amount end
        if season == SEASONS.SUMMER then summer = summer + amount end
    end
    local beard = Kit.tell(inst, "beard", "GetInsulation") or 0
    winter, summer = winter + beard, summer - beard + (self.sheltered and self.shelterinsulation or 0)
    if not TheWorld:HasTag("cave") then
        local state = TheWorld.state
        summer = summer + (state.isdusk and TUNING.DUSK_INSULATION_BONUS
            or state.isnight and TUNING.NIGHT_INSULATION_BONUS or 0)
    end
    return math.max(0, winter), math.max(0, summer)
end

function Temperature:GetMoisturePenalty()
    local moisture = self.inst.components.moisture
    return moisture and -self.maxmoisturepenalty * moisture:GetMoisturePercent() or 0
end

return Temperature
