local Kit = require("util/componentkit")

local function players_within(inst, self, range)
    local x, y, z = inst.Transform:GetWorldPosition()
    return FindPlayersInRange(x, y, z, range, self.alivemode)
end

local function closest_within(inst, self, range)
    local x, y, z = inst.Transform:GetWorldPosition()
    return (FindClosestPlayerInRange(x, y, z, range, self.alivemode))
end

local function came_near(inst, self, player)
    self.isclose = true
    Kit.call(self.onnear, inst, player)
end

local function went_far(inst, self)
    self.isclose = false
    Kit.call(self.onfar, inst)
end

local function notice(inst, self, player)
    if player and not self.isclose then
        came_near(inst, self, player)
    elseif self.isclose and not player then
        went_far(inst, self)
    end
end

local Modes = {}

function Modes.AllPlayers(inst, self)
    local before, now = self.closeplayers, {}
    for _, player in ipairs(players_within(inst, self, self.far)) do now[player] = before[player] end
    for _, player in ipairs(players_within(inst, self, self.near)) do
        now[player] = true
        if not before[player] then Kit.call(self.onnear, inst, player) end
    end
    for _, player in ipairs(Kit.members(before)) do
        if not now[player] then Kit.call(self.onfar, inst, player) end
    end
    self.closeplayers, self.isclose = now, next(now) ~= nil
end

function Modes.AnyPlayer(inst, self)
    local player = closest_within(inst, self, self.isclose and self.far or self.near)
    notice(inst, self, player)
end

function Modes.SpecificPlayer(inst, self)
    local near = self.target:IsNear(inst, self.isclose and self.far or self.near)
    notice(inst, self, near and self.target)
end

function Modes.LockOnPlayer(inst, self)
    if self.isclose then
        if self.target and self.target:IsNear(inst, self.far) then return end
        self:SetTarget(nil)
        return went_far(inst, self)
    end
    local player = closest_within(inst, self, self.near)
    if not player then return end
    self:SetTarget(player)
    came_near(inst, self, player)
end

function Modes.LockAndKeepPlayer(inst, self)
    local player = not self.isclose and closest_within(inst, self, self.near)
    if not player then return end
    self:SetTargetMode(Modes.SpecificPlayer, player, true)
    came_near(inst, self, player)
end

local function on_target_left(self)
    self:Stop()
    self.target = nil
    if self.originaltargetmode == Modes.LockOnPlayer or self.originaltargetmode == Modes.LockAndKeepPlayer then
        self:SetTargetMode(self.originaltargetmode)
    end
    Kit.call(self.losttargetfn)
end

---Calls back when a player comes within `near`, and again when they are beyond `far`.
---@class PlayerProx
local PlayerProx = Class(function(self, inst, targetmode, target)
    Kit.assign(self, { inst = inst, near = 2, far = 3, isclose = false, period = 10 * FRAMES, closeplayers = {} })
    self._ontargetleft = function() on_target_left(self) end
    self:SetTargetMode(targetmode or Modes.AnyPlayer, target)
end)

PlayerProx.TargetModes = Modes
PlayerProx.AliveModes = { AliveOnly = true, DeadOnly = false }

Kit.getters(PlayerProx, { IsPlayerClose = "isclose" })
Kit.setters(PlayerProx, {
    SetOnPlayerNear = "onnear", SetOnPlayerFar = "onfar", SetPlayerAliveMode = "alivemode",
    SetLostTargetFn = "losttargetfn",
})

function PlayerProx:SetDist(near, far) self.near, self.far = near, far end
function PlayerProx:Stop() Kit.cancel(self, "task") end
function PlayerProx:ForceUpdate() if self.task then self.targetmode(self.inst, self) end end
function PlayerProx:GetDebugString() return self.isclose and "NEAR" or "FAR" end
PlayerProx.OnRemoveEntity, PlayerProx.OnRemoveFromEntity = PlayerProx.Stop, PlayerProx.Stop

function PlayerProx:Schedule(new_period)
    self.period = new_period or self.period
    self:Stop()
    self.task = self.inst:DoPeriodicTask(self.period, self.targetmode, nil, self)
end

function PlayerProx:OnEntityWake()
    self:Schedule()
    self:ForceUpdate()
end

function PlayerProx:OnEntitySleep()
    self:ForceUpdate()
    self:Stop()
end

function PlayerProx:SetTarget(target)
    if self.target then self.inst:RemoveEventCallback("onremove", self._ontargetleft, self.target) end
    self.target = target
    if target then self.inst:ListenForEvent("onremove", self._ontargetleft, target) end
end

---@param override? boolean the mode is only for now, and the earlier one returns when the target leaves
function PlayerProx:SetTargetMode(mode, target, override)
    assert(mode ~= Modes.SpecificPlayer or target, "the SpecificPlayer mode of playerprox needs a target")
    if not override then self.originaltargetmode = mode end
    self.targetmode = mode
    self:SetTarget(target)
    self:Schedule()
end

return PlayerProx
