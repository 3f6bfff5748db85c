local Kit = require("util/componentkit")

local HIDDEN, RETRY_WITHOUT_POINT = { "INLIMBO" }, 15

---@class PeriodicSpawner
local PeriodicSpawner = Class(function(self, inst)
    Kit.assign(self, { inst = inst, basetime = 40, randtime = 60, spawnoffscreen = false })
end)

Kit.setters(PeriodicSpawner, {
    SetOnlySpawnOffscreen = "spawnoffscreen", SetOnSpawnFn = "onspawn", SetSpawnTestFn = "spawntest",
    SetGetSpawnPointFn = "getspawnpointfn", SetIgnoreFlotsamGenerator = "ignoreflotsamgenerator",
    SetPrefab = "prefab", SetMinimumSpacing = "spacing",
})

function PeriodicSpawner:SetDensityInRange(range, density) self.range, self.density = range, density end

function PeriodicSpawner:SetRandomTimes(basetime, variance, no_reset)
    self.basetime, self.randtime = basetime, variance
    if self.task and not no_reset then self:Start() end
end

function PeriodicSpawner:Stop()
    Kit.cancel(self, "task")
    self.target_time = nil
end

function PeriodicSpawner:Start(timeoverride)
    local wait = timeoverride or self.basetime + math.random() * self.randtime
    self:Stop()
    self.target_time = GetTime() + wait
    self.task = self.inst:DoTaskInTime(wait, function() self:DoSpawn() end)
end

function PeriodicSpawner:SafeStart(timeoverride)
    if not self.target_time then self:Start(timeoverride) end
end

local function is_crowded(self, prefab)
    if not (self.range or self.spacing) then return false end
    local count, point = 0, self.inst:GetPosition()
    for _, other in ipairs(TheSim:FindEntities(point.x, point.y, point.z, self.range or self.spacing, nil, HIDDEN)) do
        if other.prefab == prefab then
            count = count + 1
            if self.spacing and other:GetDistanceSqToPoint(point) < self.spacing ^ 2 then return true end
        end
    end
    return count >= (self.density or 0)
end

---@return boolean spawned
---@return number? retry seconds, when only the moment was wrong
function PeriodicSpawner:TrySpawn(prefab)
    local inst = self.inst
    prefab = FunctionOrValue(prefab or self.prefab, inst)
    if not inst:IsValid() then return false end
    if not prefab or (self.spawnoffscreen and not inst:IsAsleep()) or (self.spawntest and not self.spawntest(inst)) then
        return false, self.basetime / 4
    end
    local point = inst:GetPosition()
    if self.getspawnpointfn then point = self.getspawnpointfn(inst) end
    if not point then return false, RETRY_WITHOUT_POINT end
    if is_crowded(self, prefab) then return false end
    local spawned = Kit.spawn_at(prefab, point:Get())
    Kit.call(self.onspawn, inst, spawned)
    return true
end

function PeriodicSpawner:DoSpawn()
    local _, retry = self:TrySpawn()
    self:Start(retry)
end

PeriodicSpawner.ForceNextSpawn = PeriodicSpawner.DoSpawn
PeriodicSpawner.OnRemoveFromEntity = PeriodicSpawner.Stop

function PeriodicSpawner:LongUpdate(dt)
    if not self.target_time then return end
    local remaining = self.target_time - GetTime() - dt
    if remaining > 0 then self:Start(remaining) else self:DoSpawn() end
end

function PeriodicSpawner:OnSave()
    local left = self.target_time and self.target_time - GetTime() or 0
    return left > 0 and { time = math.floor(left) } or nil
end

function PeriodicSpawner:OnLoad(data)
    if data and data.time then self:Start(data.time) end
end

function PeriodicSpawner:GetDebugString()
    local due = self.target_time and (" is due in %.2fs"):format(self.target_time - GetTime())
    return tostring(self.prefab) .. (due or " is not due")
end

return PeriodicSpawner
