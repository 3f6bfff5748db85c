local Kit = require("util/componentkit")

local PERIOD = 0.5
local HIDDEN, MELTING = { "INLIMBO" }, { "frozen", "firemelt" }

---Spreads a fire's heat to its neighbours, and takes theirs until the flashpoint.
---@class Propagator
local Propagator = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, flashpoint = 100, currentheat = 0, decayrate = 1, propagaterange = 3, heatoutput = 5,
        damages = false, damagerange = 3, pvp_damagemod = TUNING.PVP_DAMAGE_MOD, acceptsheat = false, spreading = false,
    })
    self:CalculateHeatCap()
end)

Kit.setters(Propagator, { SetOnFlashPoint = "onflashpoint" })

local function ease_out(t) return 1 - (1 - t) ^ 3 end

---Limits the heat of one update to between a half and an eighth of the flashpoint, so that fires spread unevenly.
function Propagator:CalculateHeatCap()
    self.heat_this_update = 0
    self.max_heat_this_update = self.flashpoint / (2 + 6 * ease_out(math.random()))
end

local function tick(_, self) self:OnUpdate(PERIOD) end

function Propagator:StartUpdating()
    self.task = self.task or self.inst:DoPeriodicTask(PERIOD, tick, PERIOD + math.random() * 0.67, self)
end

function Propagator:StopUpdating()
    Kit.cancel(self, "task")
    self:CalculateHeatCap()
end

function Propagator:Delay(time)
    Kit.cancel(self, "delay")
    self.delay = self.inst:DoTaskInTime(time, function() self.delay = nil end)
end

function Propagator:StartSpreading(source)
    self.source, self.spreading = source, true
    self:StartUpdating()
end

function Propagator:StopSpreading(reset, heatpct)
    self.source, self.spreading = nil, false
    if not reset then return end
    self.currentheat = heatpct and heatpct * self.flashpoint * ease_out(math.random()) or 0
    self.pauseheating = nil
end

local function ground(inst)
    return GetTileInfo(TheWorld.Map:GetTileAtPoint(inst.Transform:GetWorldPosition())) or {}
end

function Propagator:CanSpreadHeat() return not ground(self.inst).no_fire_spread end

function Propagator:GetHeatResistance()
    local tile = ground(self.inst)
    if tile.no_fire_spread then return 0 end
    return math.max(1, self.flashpoint) / math.max(1, self.flashpoint + (tile.flashpoint_modifier or 0))
end

function Propagator:AddHeat(amount, source)
    if self.delay or self.inst:HasTag("fireimmune") then return end
    amount = math.min(amount * self:GetHeatResistance(), self.max_heat_this_update - self.heat_this_update)
    self.currentheat, self.heat_this_update = self.currentheat + amount, self.heat_this_update + amount
    self:StartUpdating()
    if self.currentheat <= self.flashpoint then return end
    if source and Kit.tell(source, "burnable", "GetControlledBurn") then return end
    self.pauseheating = true
    Kit.call(self.onflashpoint, self.inst)
end

function Propagator:Flash()
    if not self.acceptsheat or self.pauseheating or self.delay then return end
    self.heat_this_update = self.heat_this_update - (self.flashpoint + 1)
    self:AddHeat(self.flashpoint + 1)
end

local function seasonal(range) return TheWorld.state.isspring and range * TUNING.SPRING_FIRE_RANGE_MOD or range end
local function is_cold(inst) return Kit.tell(inst, "heater", "IsEndothermic") end

local function warm(self, other, share, dt)
    local theirs, freezable = other.components.propagator, other.components.freezable
    if theirs and theirs.acceptsheat and not theirs.pauseheating then
        theirs:AddHeat(self.heatoutput * share * dt, self.inst)
    end
    if freezable then
        freezable:AddColdness(-0.25 * self.heatoutput * dt)
        if freezable:IsFrozen() and freezable.coldness <= 0 then freezable:Unfreeze() end
    end
    if not is_cold(self.inst) and other:HasAnyTag("frozen", "meltable") then
        other:PushEvent("firemelt")
        other:AddTag("firemelt")
    end
end

local function scorch(self, other, dt)
    local health = other.components.health
    if not (health and other.components.propagator) or health.vulnerabletoheatdamage == false then return end
    local by_player = self.source and self.source:HasTag("player")
    health:DoFireDamage(self.heatoutput * (by_player and self.pvp_damagemod or 1) * dt)
end

local function spread(self, dt)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local range, damagerange = seasonal(self.propagaterange), seasonal(self.damagerange)
    for _, other in ipairs(TheSim:FindEntities(x, y, z, range, nil, HIDDEN)) do
        if other:IsValid() then
            local distancesq = other:GetDistanceSqToPoint(x, y, z)
            if other ~= self.inst then warm(self, other, math.max(0.1, 1 - distancesq / range ^ 2), dt) end
            if self.damages and distancesq < damagerange ^ 2 then scorch(self, other, dt) end
        end
    end
end

local function stop_melting(self)
    if is_cold(self.inst) then return end
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, y, z, seasonal(self.propagaterange), nil, nil, MELTING)) do
        other:PushEvent("stopfiremelt")
        other:RemoveTag("firemelt")
    end
end

function Propagator:OnUpdate(dt)
    self:CalculateHeatCap()
    local cooled = math.max(0, math.abs(self.currentheat) - dt * self.decayrate)
    self.currentheat = self.currentheat < 0 and 0 - cooled or cooled
    if self.spreading then return spread(self, dt) end
    stop_melting(self)
    if self.currentheat < self.flashpoint then self.pauseheating = nil end
    if self.currentheat == 0 then self:StopUpdating() end
end

Propagator.OnRemoveEntity = stop_melting

function Propagator:OnRemoveFromEntity()
    self:StopSpreading(true)
    self:OnRemoveEntity()
    Kit.cancel(self, "task")
    Kit.cancel(self, "delay")
end

function Propagator:GetDebugString()
    return ("range: %.2f, output: %.2f, flashpoint: %.2f, spread: %s, curheat: %.2f"):format(
        self.propagaterange, self.heatoutput, self.flashpoint, tostring(self.spreading), self.currentheat)
end

return Propagator
