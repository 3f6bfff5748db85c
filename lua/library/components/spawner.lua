local Kit = require("util/componentkit")
local Parenthood = require("util/parenthood")

---A house for one child, which it keeps inside and replaces when it is lost.
---@class Spawner
local Spawner = Class(function(self, inst)
    Kit.assign(self, { inst = inst, delay = 0, useexternaltimer = false })
    self._onchildkilled = function(child) self:OnChildKilled(child) end
end)

Kit.setters(Spawner, {
    SetOnSpawnedFn = "onspawnedfn", SetOnKilledFn = "onkilledfn", SetOnOccupiedFn = "onoccupied",
    SetOnVacateFn = "onvacate",
})

function Spawner:IsOccupied() return self.child ~= nil and self.child.parent == self.inst end
function Spawner:SetWaterSpawning(water, boats) self.spawn_in_water, self.spawn_on_boats = water, boats end

function Spawner:SetQueueSpawning(queued, retryperiod)
    self.queue_spawn, self.retryperiod = queued or nil, queued and retryperiod or nil
end

function Spawner:IsSpawnPending()
    if self.useexternaltimer then return not self.externaltimerfinished end
    return self.task ~= nil
end

local function release_unseen(inst)
    local self = inst.components.spawner
    if self.nextspawntime and GetTime() > self.nextspawntime then self:ReleaseChild() end
end

function Spawner:SetOnlySpawnOffscreen(offscreen)
    if (self.spawnoffscreen or false) == (offscreen or false) then return end
    self.spawnoffscreen = offscreen and true or nil
    self.inst[offscreen and "ListenForEvent" or "RemoveEventCallback"](self.inst, "entitysleep", release_unseen)
end

function Spawner:CancelSpawning()
    Kit.cancel(self, "task")
    self.nextspawntime = nil
    if self.useexternaltimer then self.stoptimerfn(self.inst) end
end

function Spawner:SpawnWithDelay(delay)
    delay = math.max(0, delay)
    if self.useexternaltimer then
        self.externaltimerfinished = false
        return self.starttimerfn(self.inst, delay)
    end
    Kit.cancel(self, "task")
    self.nextspawntime = GetTime() + delay
    self.task = self.inst:DoTaskInTime(delay, function()
        self.task = nil
        if not self.spawnoffscreen or self.inst:IsAsleep() then self:ReleaseChild() end
    end)
end

---@param delay number seconds to replace a lost child
function Spawner:Configure(childname, delay, startdelay)
    self.childname, self.delay = childname, delay
    self:SpawnWithDelay(startdelay or 0)
end

function Spawner:TakeOwnership(child)
    if self.child then Parenthood.watch(self, "RemoveEventCallback", self.child) end
    self.child = child
    Parenthood.adopt(self, child)
end

---@return boolean housed
function Spawner:GoHome(child)
    if child ~= self.child or self:IsOccupied() then
        return child:PushEvent("gohomefailed", self.inst)
    end
    self.inst:AddChild(child)
    child.Transform:SetPosition(0, 0, 0)
    child:RemoveFromScene()
    Kit.tell(child, "locomotor", "Stop")
    Kit.tell(child, "burnable", "Extinguish")
    Kit.tell(child, "homeseeker", "SetHome", nil)
    child:RemoveComponent("homeseeker")
    Kit.call(self.onoccupied, self.inst, child)
    return true
end

local function step_outside(self)
    local inst, child = self.inst, self.child
    inst:RemoveChild(child)
    child:ReturnToScene()
    self:TakeOwnership(child)
    local x, y, z = Kit.call(self.overridespawnlocation, inst)
    if not self.overridespawnlocation then
        local radius = 0.5 + inst:GetPhysicsRadius(0) + child:GetPhysicsRadius(0)
        local offset = Parenthood.doorstep(inst, radius, self.spawn_in_water, self.spawn_on_boats)
        x, y, z = (inst:GetPosition() + (offset or Vector3(radius, 0, 0))):Get()
    end
    Kit.place(child, x, y, z)
    Kit.call(self.onvacate, inst, child)
end

---@return true? released
function Spawner:ReleaseChild()
    self:CancelSpawning()
    if not self.child then
        local child = SpawnPrefab(Kit.call(self.childfn, self.inst) or self.childname)
        if not child then return end
        self:TakeOwnership(child)
        self:GoHome(child)
        Kit.call(self.onspawnedfn, self.inst, child)
    end
    if not self:IsOccupied() then return end
    if self.queue_spawn and self.retryperiod then return self:SpawnWithDelay(self.retryperiod) end
    step_outside(self)
    return true
end

function Spawner:OnChildKilled(child)
    Parenthood.watch(self, "RemoveEventCallback", child)
    Kit.call(self.onkilledfn, self.inst, child)
    if child ~= self.child or self:IsOccupied() then return end
    self.child = nil
    self:SpawnWithDelay(type(self.delay) == "function" and self.delay(self.inst) or self.delay)
end

function Spawner:OnSave()
    local child = self.child
    if self:IsOccupied() then return { child = child:GetSaveRecord() } end
    if child and not Kit.is_dead(child) then return { childid = child.GUID }, { child.GUID } end
    local due = not self.useexternaltimer and self.nextspawntime
    return { startdelay = due and due - GetTime() or nil }, nil
end

function Spawner:OnLoad(data, newents)
    self:CancelSpawning()
    local child = data.child and SpawnSaveRecord(data.child, newents)
    if child then
        self:TakeOwnership(child)
        self:GoHome(child)
    end
    if data.startdelay then self:SpawnWithDelay(data.startdelay) end
end

function Spawner:LoadPostPass(newents, savedata)
    Kit.restore(newents, { savedata.childid }, function(child) self:TakeOwnership(child) end)
end

function Spawner:OnRemoveFromEntity()
    self:SetOnlySpawnOffscreen(false)
    Kit.cancel(self, "task")
    if self.child then Parenthood.watch(self, "RemoveEventCallback", self.child) end
end

function Spawner:GetDebugString()
    return tostring(self.child) .. (self:IsOccupied() and " is at home" or " is out")
end

return Spawner
