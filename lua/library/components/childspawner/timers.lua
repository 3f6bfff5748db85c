-- When a den sends a child out, and when it grows a new one. With `useexternaltimer` the prefab keeps the time.
local Kit = require("util/componentkit")

---@class ChildSpawner
local ChildSpawner = {}

local function around(period, variance) return period + (math.random() * 2 - 1) * variance end
local function can_grow(self) return self.regening and not (self:IsFull() and self:IsEmergencyFull()) end

function ChildSpawner:GetTimeToNextSpawn() return around(self.spawnperiod, self.spawnvariance) end
function ChildSpawner:GetTimeToNextRegen() return around(self.regenperiod, self.regenvariance) end

function ChildSpawner:SetSpawnPeriod(period, variance)
    self.spawnperiod, self.spawnvariance = period, variance or period * 0.1
    self.timetonextspawn = self:GetTimeToNextSpawn()
end

function ChildSpawner:SetRegenPeriod(period, variance)
    self.regenperiod, self.regenvariance = period, variance or period * 0.1
    self.timetonextregen = self:GetTimeToNextRegen()
end

function ChildSpawner:CanSpawnOffscreenOrAwake() return self.spawnoffscreen or not self.inst:IsAsleep() end

local function has_one_to_send(self) return self.spawning and self.childreninside > 0 end

function ChildSpawner:ShouldUpdate() return has_one_to_send(self) and not self.queued_spawn or can_grow(self) end

function ChildSpawner:StartUpdate()
    if self.useexternaltimer then
        if has_one_to_send(self) and not self.queued_spawn then self.spawntimerstart(self.inst) end
        if can_grow(self) then self.regentimerstart(self.inst) end
    elseif not self.task and self:ShouldUpdate() then
        local period = 5 + math.random() * 5
        self.task = self.inst:DoPeriodicTask(period, function() self:OnUpdate(period) end)
    end
end

function ChildSpawner:TryStopUpdate()
    if self.useexternaltimer then
        if not has_one_to_send(self) then self.spawntimerstop(self.inst) end
        if not can_grow(self) then self.regentimerstop(self.inst) end
    elseif self.task and not self:ShouldUpdate() then
        Kit.cancel(self, "task")
    end
end

function ChildSpawner:StartSpawning()
    self.spawning, self.timetonextspawn = true, 0
    self:StartUpdate()
    if self.useexternaltimer then self.spawntimerset(self.inst, 0) end
end

function ChildSpawner:StopSpawning()
    self.spawning = false
    self:TryStopUpdate()
end

function ChildSpawner:StartRegen()
    self.regening = true
    if not can_grow(self) then return end
    self.timetonextregen = self:GetTimeToNextRegen()
    self:StartUpdate()
end

function ChildSpawner:StopRegen()
    self.regening = false
    self:TryStopUpdate()
end

function ChildSpawner:DoRegen()
    if not self.regening then return end
    if not self:IsFull() then self:AddChildrenInside(1) end
    if not self:IsEmergencyFull() then self:AddEmergencyChildrenInside(1) end
end

function ChildSpawner:QueueSpawnChild()
    self.queued_spawn = true
    self:TryStopUpdate()
end

function ChildSpawner:DoQueuedSpawn()
    self.queued_spawn = false
    if self.spawning then self:SpawnChild() end
    self:StartUpdate()
end

function ChildSpawner:OnEntityWake()
    if self.queued_spawn then self.inst:DoTaskInTime(0, self._doqueuedspawn) end
end

local function is_due(self, kind, dt, next_wait)
    if self.useexternaltimer then return false end
    local field = "timetonext" .. kind
    self[field] = self[field] - dt
    if self[field] >= 0 then return false end
    self[field] = next_wait(self)
    return true
end

local function advance_spawn(self, dt)
    if self.childreninside == 0 then
        self.timetonextspawn = 0
    elseif is_due(self, "spawn", dt, self.GetTimeToNextSpawn) then
        if self:CanSpawnOffscreenOrAwake() then self:SpawnChild() else self:QueueSpawnChild() end
    end
end

function ChildSpawner:OnUpdate(dt)
    if can_grow(self) and is_due(self, "regen", dt, self.GetTimeToNextRegen) then self:DoRegen() end
    if self.spawning and not self.queued_spawn then advance_spawn(self, dt) end
    self:TryStopUpdate()
end

function ChildSpawner:LongUpdate(dt) self:OnUpdate(dt) end

return ChildSpawner
