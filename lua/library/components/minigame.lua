local PULSE_PERIOD = 0.75
local CHARACTER_TAGS, NON_SPECTATOR_TAGS, PLAYER_TAGS = { "character" }, { "monster", "player" }, { "player" }

--- A game that, while active, draws in nearby players to play and other characters to watch.
---@class Minigame
local Minigame = Class(function(self, inst)
    self.inst, self.active, self.state, self.gametype = inst, false, "intro", "unknown"
    self.spectator_dist, self.participator_dist = 20, 20
    self.watchdist_min, self.watchdist_target, self.watchdist_max = 12, 14, 20
    self.excitement_time, self.excitement_delay = 0, 5
    self._do_periodic_active_pulse = function() self:DoActivePulse() end
end)

for _, stage in ipairs({ "Intro", "Playing", "Outro" }) do
    Minigame["SetIs" .. stage] = function(self) self.state = stage:lower() end
    Minigame["GetIs" .. stage] = function(self) return self.state == stage:lower() end
end

---@param fn? fun(inst: table)
function Minigame:SetOnActivatedFn(fn)
    self.activate_fn = fn
end

---@param fn? fun(inst: table)
function Minigame:SetOnDeactivatedFn(fn)
    self.deactivate_fn = fn
end

---@return boolean
function Minigame:IsActive()
    return self.active
end

function Minigame:Activate()
    self:Deactivate()
    self.active = true
    self.active_pulse = self.inst:DoPeriodicTask(PULSE_PERIOD, self._do_periodic_active_pulse, 0)
    if self.activate_fn then self.activate_fn(self.inst) end
end

function Minigame:Deactivate()
    if not self.active then return end
    self.active_pulse:Cancel()
    self.active, self.active_pulse = false, nil
    self.inst:PushEvent("ms_minigamedeactivated")
    if self.deactivate_fn then self.deactivate_fn(self.inst) end
end

Minigame.OnRemoveFromEntity = Minigame.Deactivate

---@param spectator table
function Minigame:AddSpectator(spectator)
    local watcher = spectator.components.minigame_spectator or spectator:AddComponent("minigame_spectator")
    watcher:SetWatchingMinigame(self.inst)
end

---@param participator table
---@param notimeout? boolean
function Minigame:AddParticipator(participator, notimeout)
    local player = participator.components.minigame_participator or participator:AddComponent("minigame_participator")
    player.notimeout = notimeout
    player:SetMinigame(self.inst)
end

function Minigame:DoActivePulse()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, character in ipairs(TheSim:FindEntities(x, y, z, self.spectator_dist, CHARACTER_TAGS, NON_SPECTATOR_TAGS)) do
        local follower = character.components.follower
        if not (follower and follower:GetLeader()) then self:AddSpectator(character) end
    end
    for _, player in ipairs(TheSim:FindEntities(x, y, z, self.participator_dist, PLAYER_TAGS)) do
        self:AddParticipator(player)
    end
end

function Minigame:RecordExcitement()
    self.excitement_time = GetTime()
end

---@return number
function Minigame:TimeSinceLastExcitement()
    return GetTime() - self.excitement_time
end

---@return boolean
function Minigame:IsExciting()
    return self:TimeSinceLastExcitement() <= self.excitement_delay
end

---@return string
function Minigame:GetDebugString()
    return ("active: %s, state: %s"):format(tostring(self.active), self.state)
end

return Minigame
