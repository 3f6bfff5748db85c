local AttackCounter = require("behaviours/shared/attackcounter")
local Steering = require("behaviours/shared/steering")

local THINK_PERIOD = 0.125

--- Attacks the combat target without moving. Fails after `timeout` seconds without a blow.
---@class StandAndAttack: BehaviourNode
StandAndAttack = Class(BehaviourNode, function(self, inst, findnewtargetfn, timeout, shouldstoplocomotor)
    BehaviourNode._ctor(self, "StandAndAttack")
    self.inst, self.findnewtargetfn = inst, findnewtargetfn
    self.timeout, self.shouldstoplocomotor = timeout, shouldstoplocomotor
    AttackCounter.Start(self)
end)

StandAndAttack.OnStop = AttackCounter.Stop
StandAndAttack.__tostring = AttackCounter.Describe

function StandAndAttack:OnAttackOther(target)
    self.numattacks, self.starttime = self.numattacks + 1, nil
end

local function begin(self, combat)
    combat:ValidateTarget()
    if combat.target == nil and self.findnewtargetfn then combat:SetTarget(self.findnewtargetfn(self.inst)) end
    self.status = combat.target and RUNNING or FAILED
    if combat.target then
        combat:BattleCry()
        self.starttime, self.numattacks = GetTime(), 0
    end
end

function StandAndAttack:Visit()
    local inst = self.inst
    local combat = inst.components.combat
    if self.status == READY then begin(self, combat) end
    if self.status ~= RUNNING then return end

    self.starttime = self.starttime or GetTime()
    local target = combat.target
    local lost = not (target and target.entity:IsValid()) or self.timeout and GetTime() - self.starttime > self.timeout
    if lost or Steering.IsDead(target) then
        self.status = lost and FAILED or SUCCESS
        return combat:SetTarget(nil)
    end
    if self.shouldstoplocomotor and inst.components.locomotor then inst.components.locomotor:Stop() end
    if inst.sg:HasStateTag("canrotate") then inst:FacePoint(target:GetPosition()) end
    combat:TryAttack()
    self:Sleep(THINK_PERIOD)
end
