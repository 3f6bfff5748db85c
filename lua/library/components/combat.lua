local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function forget_hit_recovery(inst)
    inst._last_hitreact_time, inst._last_hitreact_count = nil, nil
end

---@class Combat
---@field target? EntityScript
---@field damagemultiplier? number
---@field damagebonus? number
---@field panic_thresh? number the share of health below which the entity picks no targets
local Combat = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        attackrange = 3, hitrange = 3, defaultdamage = 0, min_attack_period = 4, canattack = true,
        laststartattacktime = 0, lastwasattackedtime = 0, lastwasattackedbytargettime = 0, keeptargettimeout = 0,
        battlecryenabled = true, forcefacing = true, hiteffectsymbol = "marker",
        externaldamagemultipliers = SourceModifierList(inst),
        externaldamagetakenmultipliers = SourceModifierList(inst),
    })
    self.losetargetcallback = function() self:DropTarget() end
    self.transfertargetcallback = function(_, successor)
        if successor and self:CanTarget(successor) then self:SetTarget(successor) end
        if self.target ~= successor then self:DropTarget() end
    end
    self.allycheckcallback = function(target)
        if self:CanBeAlly(target) then self:DropTarget() end
    end
    inst:ListenForEvent("knockback", forget_hit_recovery)
end, nil, {
    attackrange = Kit.replicated("combat", "SetAttackRange"),
    min_attack_period = Kit.replicated("combat", "SetMinAttackPeriod"),
    canattack = Kit.replicated("combat", "SetCanAttack"),
    target = Kit.replicated("combat", "SetTarget"),
    panic_thresh = function(self, threshold)
        local health = self.inst.components.health
        self.inst.replica.combat:SetIsPanic(threshold ~= nil and health ~= nil and threshold > health:GetPercent())
    end,
})

Kit.include(Combat, "components/combat/targeting", "components/combat/reach", "components/combat/damage",
    "components/combat/attacking", "components/combat/defending")
Kit.getters(Combat, { GetLastAttackedTime = "lastwasattackedtime" })
Kit.setters(Combat, {
    SetAttackPeriod = "min_attack_period", SetDefaultDamage = "defaultdamage", SetPlayerStunlock = "playerstunlock",
    SetOnHit = "onhitfn", SetHurtSound = "hurtsound", SetKeepTargetFunction = "keeptargetfn",
    SetCanSuggestTargetFn = "cansuggesttargetfn", SetShouldAggroFn = "shouldaggrofn",
    SetNoAggroTags = "forbiddenaggrotags", SetRequiresToughCombat = "tough", SetShouldRecoilFn = "shouldrecoilfn",
})

for _, question in ipairs({
    "IsValidTarget", "CanTarget", "CanBeAlly", "IsAlly", "TargetHasFriendlyLeader", "CanBeAttacked",
}) do
    Combat[question] = function(self, other)
        local replica = self.inst.replica.combat
        return replica[question](replica, other)
    end
end

---@return number seconds
function Combat:GetCooldown()
    local started = self.laststartattacktime
    return started and math.max(0, self.min_attack_period - GetTime() + started) or 0
end

function Combat:InCooldown()
    local started = self.laststartattacktime
    return started ~= nil and started + self.min_attack_period > GetTime()
end

function Combat:ResetCooldown() self.laststartattacktime = nil end
function Combat:RestartCooldown() self.laststartattacktime = GetTime() end
function Combat:OverrideCooldown(cd) self.laststartattacktime = GetTime() - self.min_attack_period + cd end
Combat.CancelAttack = Combat.ResetCooldown

function Combat:BlankOutAttacks(fortime)
    self.canattack = false
    Kit.cancel(self, "blanktask")
    self.blanktask = self.inst:DoTaskInTime(fortime, function()
        self.blanktask = nil
        self.canattack = true
    end)
end

-- Prefabs replace these two to give a creature a voice: they return a line, or a STRINGS key and an index.
function Combat:GetGiveUpString(target) return nil end
function Combat:GetBattleCryString(target) return nil end

local function speak(talker, seconds, line, index, priority)
    if not line then return end
    if index then talker:Chatter(line, index, seconds, nil, seconds and priority) else talker:Say(line, seconds) end
end

function Combat:GiveUp()
    local talker = self.inst.components.talker
    if talker then speak(talker, nil, self:GetGiveUpString(self.target)) end
    self.inst:PushEvent("giveuptarget", { target = self.target })
    self:DropTarget()
end

function Combat:ResetBattleCryCooldown(t)
    self.nextbattlecrytime = (t or GetTime()) + (self.battlecryinterval or 5) + math.random() * 3
end

function Combat:BattleCry()
    local inst, now = self.inst, GetTime()
    if not self.battlecryenabled or (self.nextbattlecrytime and now <= self.nextbattlecrytime) then return end
    self:ResetBattleCryCooldown(now)
    if inst.components.talker then
        speak(inst.components.talker, 2, self:GetBattleCryString(self.target))
    elseif inst.sg.sg.states.taunt and not inst.sg:HasStateTag("busy") then
        inst.sg:GoToState("taunt")
    end
end

function Combat:OnRemoveFromEntity()
    if self.target then self:StopTrackingTarget(self.target) end
    Kit.cancel(self, "blanktask")
    Kit.cancel(self, "retargettask")
    self.inst:RemoveEventCallback("knockback", forget_hit_recovery)
end

function Combat:GetDebugString()
    return ("target:%s, damage:%d, can attack:%s, can be attacked: %s"):format(tostring(self.target),
        self.defaultdamage or 0, tostring(self:CanAttack(self.target)), tostring(self:CanBeAttacked()))
end

return Combat
