--- The thing in the dark: it warns, then strikes, until the player is in the light.
---@class Grue
local Grue = Class(function(self, inst)
    self.inst, self.immunity, self.warndelay = inst, {}, 1
    self.nonlethal, self.nonlethal_pct = TUNING.NONLETHAL_DARKNESS, TUNING.NONLETHAL_PERCENT
    local function shield(source, shielded)
        self[shielded and "AddImmunity" or "RemoveImmunity"](self, source)
    end
    inst:ListenForEvent("enterdark", function() shield("light", false) end)
    inst:ListenForEvent("enterlight", function() shield("light", true) end)
    inst:ListenForEvent("nightvision", function(_, enabled) shield("nightvision", enabled) end)
    inst:ListenForEvent("invincibletoggle", function(_, data) shield("invincible", data.invincible) end)
    inst:ListenForEvent("death", function() self:Stop() end)
    inst:DoTaskInTime(0, function() shield("light", inst:IsInLight()) end)
end)

function Grue:SetResistance(resistance) self.resistance = resistance end
function Grue:SetSounds(warn, attack) self.soundwarn, self.soundattack = warn, attack end
function Grue:SetSleeping(asleep) self[asleep and "AddImmunity" or "RemoveImmunity"](self, "sleeping") end

function Grue:CheckForStart()
    local health = self.inst.components.health
    return not (health:IsInvincible() or health:IsDead() or self.inst:IsInLight() or CanEntitySeeInDark(self.inst))
end

function Grue:AddImmunity(source)
    self.immunity[source or self] = true
    self:Stop()
end

function Grue:RemoveImmunity(source)
    self.immunity[source or self] = nil
    self:Start()
end

local function lurk(self)
    self.nextHitTime = 5 + 5 * math.random()
    self.nextSoundTime = self.nextHitTime * (0.4 + 0.4 * math.random())
end

function Grue:Start()
    if self.level or next(self.immunity) or not self:CheckForStart() then return end
    self.level = 0
    lurk(self)
    self.inst:StartUpdatingComponent(self)
end

function Grue:Stop()
    self.level = nil
    self.inst:StopUpdatingComponent(self)
end

Grue.OnRemoveFromEntity, Grue.OnRemoveEntity = Grue.Stop, Grue.Stop

function Grue:Attack()
    local health, damage = self.inst.components.health, TUNING.GRUEDAMAGE
    if self.nonlethal then
        damage = math.clamp(health.currenthealth - health.maxhealth * self.nonlethal_pct, 0, damage)
    end
    self.inst.components.combat:GetAttacked(nil, damage, nil, "darkness")
end

function Grue:OnUpdate(dt)
    local inst = self.inst
    if not self.level then return end
    self.nextHitTime, self.nextSoundTime = self.nextHitTime - dt, self.nextSoundTime - dt
    if self.nextSoundTime <= 0 then
        self.nextSoundTime = math.huge
        if self.soundwarn ~= nil then inst.SoundEmitter:PlaySound(self.soundwarn) end
        inst:DoTaskInTime(self.warndelay, inst.PushEvent, "heargrue")
    end
    if self.nextHitTime > 0 then return end
    lurk(self)
    self.level = self.level + 1
    if self.soundattack ~= nil then inst.SoundEmitter:PlaySound(self.soundattack) end
    if self.level <= (self.resistance or 0) then return inst:PushEvent("resistedgrue") end
    self:Attack()
    inst.components.sanity:DoDelta(-TUNING.SANITY_MEDLARGE)
    inst:PushEvent("attackedbygrue")
end

return Grue
