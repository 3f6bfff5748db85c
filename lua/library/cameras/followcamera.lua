--- Follows a target from a heading and a distance. The heading decides which way the movement keys lead.
---@class FollowCamera
local FollowCamera = Class(function(self, inst)
    self.inst = inst
    self.currentpos, self.currentscreenxoffset, self.extramaxdist = Vector3(), 0, 0
    self.screenoffsetstack, self.updatelisteners, self.largeupdatelisteners = {}, {}, {}
    self:SetOnUpdateFn(nil)
    self:SetDefault()
    self:Snap()
end)

function FollowCamera:SetDefaultOffset()
    self.targetoffset = Vector3(0, 1.5, 0)
end

function FollowCamera:SetDefault()
    local cave = TheWorld ~= nil and TheWorld:HasTag("cave")
    self:SetDefaultOffset()
    self.targetpos, self.headingtarget = self.targetpos or Vector3(), self.headingtarget or 45
    self.fov, self.zoomstep = 35, 4
    self.pangain, self.headinggain, self.distancegain, self.continuousdistancegain = 4, 20, 1, 6
    self.mindist, self.maxdist, self.distancetarget = 15, (cave and 35 or 50) + self.extramaxdist, cave and 25 or 30
    self.mindistpitch, self.maxdistpitch = cave and 25 or 30, cave and 40 or 60
    self.paused, self.controllable, self.cutscene, self.shake = false, true, false, nil
end

for method, field in pairs({
    SetPaused = "paused", SetMinDistance = "mindist", SetControllable = "controllable", LockDistance = "lockdistance",
    SetDistance = "distancetarget", CutsceneMode = "cutscene",
}) do
    FollowCamera[method] = function(self, value) self[field] = value end
end

for method, field in pairs({
    IsControllable = "controllable", CanControl = "controllable", GetDistance = "distancetarget",
    GetHeading = "heading", GetHeadingTarget = "headingtarget",
}) do
    FollowCamera[method] = function(self) return self[field] end
end

local function along(degrees)
    return Vector3(math.cos(degrees * DEGREES), 0, math.sin(degrees * DEGREES))
end

function FollowCamera:GetRightVec() return along(self.headingtarget + 90) end
function FollowCamera:GetDownVec() return along(self.headingtarget) end
function FollowCamera:GetGains() return self.pangain, self.headinggain, self.distancegain end
function FollowCamera:SetMaxDistance(distance) self.maxdist = distance + self.extramaxdist end
function FollowCamera:SetOffset(offset) self.targetoffset = Vector3(offset:Get()) end
function FollowCamera:SetCustomLocation(loc) self.targetpos = Vector3(loc:Get()) end
function FollowCamera:SetHeadingTarget(r) self.headingtarget = r % 360 end
function FollowCamera:SetContinuousHeadingTarget(r, delta) self:SetHeadingTarget(r) end
function FollowCamera:SetOnUpdateFn(fn) self.onupdatefn = fn or function() end end
function FollowCamera:MaximizeDistance() self.distancetarget = Lerp(self.mindist, self.maxdist, 0.7) end
function FollowCamera:ZoomIn(step) self:ContinuousZoomDelta(-(step or self.zoomstep)) end
function FollowCamera:ZoomOut(step) self:ContinuousZoomDelta(step or self.zoomstep) end

function FollowCamera:GetPitchDownVec()
    local pitch = self.pitch * DEGREES
    return along(self.heading) * -math.cos(pitch) + Vector3(0, -math.sin(pitch), 0)
end

function FollowCamera:ContinuousZoomDelta(delta)
    self.distancetarget = math.clamp(self.distancetarget + delta, self.mindist, self.maxdist)
end

function FollowCamera:SetGains(pan, heading, distance)
    self.pangain, self.headinggain, self.distancegain = pan, heading, distance
end

function FollowCamera:SetExtraMaxDistance(distance)
    self.maxdist, self.extramaxdist = self.maxdist - self.extramaxdist + distance, distance
end

function FollowCamera:Shake(type, duration, speed, scale)
    require("camerashake")
    if Profile:IsScreenShakeEnabled() then self.shake = CameraShake(type, duration, speed, scale) end
end

function FollowCamera:PushScreenHOffset(ref, xoffset)
    self:PopScreenHOffset(ref)
    table.insert(self.screenoffsetstack, 1, { ref = ref, xoffset = xoffset })
end

function FollowCamera:PopScreenHOffset(ref)
    for i, entry in ipairs(self.screenoffsetstack) do
        if entry.ref == ref then return table.remove(self.screenoffsetstack, i) and nil end
    end
end

function FollowCamera:SetTarget(inst)
    self.target = inst
    self.targetpos = inst ~= nil and inst:GetPosition() or Vector3()
end

for name, field in pairs({ Listener = "updatelisteners", LargeUpdateListener = "largeupdatelisteners" }) do
    FollowCamera["Add" .. name] = function(self, src, cb)
        self[field][src] = self[field][src] or {}
        table.insert(self[field][src], cb)
    end
    FollowCamera["Remove" .. name] = function(self, src, cb)
        local callbacks = self[field][src] or {}
        table.removearrayvalue(callbacks, cb)
        if cb == nil or callbacks[1] == nil then self[field][src] = nil end
    end
end

function FollowCamera:UpdateListeners(dt)
    for _, callbacks in pairs(self.updatelisteners) do
        for _, callback in ipairs(callbacks) do callback(dt) end
    end
end

function FollowCamera:Apply()
    local direction = self:GetPitchDownVec()
    TheSim:SetCameraPos((self.currentpos - direction * self.distance):Get())
    TheSim:SetCameraDir(direction:Get())
    TheSim:SetCameraFOV(self.fov)
end

--- Moves each part of the view the given share of the way to where it is going.
local function approach(self, pan, turn, zoom)
    if self.target ~= nil and self.target:IsValid() and not self.cutscene then
        self.targetpos = self.target:GetPosition() + self.targetoffset
    end
    self.currentpos = self.currentpos + (self.targetpos - self.currentpos) * pan
    self.heading = (self.heading + ((self.headingtarget - self.heading + 180) % 360 - 180) * turn) % 360
    self.distance = Lerp(self.distance, self.distancetarget, zoom)
    self.pitch = Remap(self.distance, self.mindist, self.maxdist, self.mindistpitch, self.maxdistpitch)
    self:Apply()
end

function FollowCamera:Snap()
    self.heading, self.distance = self.headingtarget, self.distance or self.distancetarget
    approach(self, 1, 1, self.lockdistance and 0 or 1)
    self:UpdateListeners(0)
end

function FollowCamera:Update(dt, dontupdatepos)
    if self.paused or self.target == nil then return end
    local focus = self.target.components.focalpoint
    if focus ~= nil then focus:CameraUpdate(dt) end
    if self.shake ~= nil and self.shake:Update(dt) == nil then self.shake = nil end
    local function share(gain) return math.min(1, gain * dt) end
    approach(self, dontupdatepos and 0 or share(self.pangain), share(self.headinggain), share(self.distancegain))
    self:onupdatefn(dt)
    self:UpdateListeners(dt)
end

return FollowCamera
