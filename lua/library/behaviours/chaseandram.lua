local AttackCounter = require("behaviours/shared/attackcounter")
local Steering = require("behaviours/shared/steering")

local THINK_PERIOD, STEERABLE_ANGLE = 0.125, 60

--- Charges at the combat target in a straight line, and carries on past it. The entity has the tag "ChaseAndRam".
---@class ChaseAndRam: BehaviourNode
ChaseAndRam = Class(BehaviourNode, function(self, inst, max_chase_time, give_up_dist, max_charge_dist, max_attacks)
    BehaviourNode._ctor(self, "ChaseAndRam")
    self.inst, self.max_chase_time, self.give_up_dist = inst, max_chase_time, give_up_dist
    self.max_charge_dist, self.max_attacks = max_charge_dist, max_attacks
    AttackCounter.Start(self)
end)

ChaseAndRam.OnStop = AttackCounter.Stop
ChaseAndRam.OnAttackOther = AttackCounter.Count
ChaseAndRam.__tostring = AttackCounter.Describe

---@return boolean
function ChaseAndRam:AreDifferentPlatforms(inst, target)
    return inst.components.embarker ~= nil and inst:GetCurrentPlatform() ~= target:GetCurrentPlatform()
end

local function finish(self, status)
    self.status, self.ram_vector = status, nil
    self.inst.components.locomotor:Stop()
    self.inst:RemoveTag("ChaseAndRam")
end

local function abandon(self, facing)
    local inst = self.inst
    finish(self, FAILED)
    if facing and inst.sg:HasStateTag("canrotate") then inst:FacePoint(facing) end
    inst.components.combat:ForceAttack()
end

local function aim(self, target)
    local goal = target:GetPosition()
    self.ram_angle = self.inst:GetAngleToPoint(goal)
    self.ram_vector = (goal - self.inst:GetPosition()):GetNormalized()
end

local function begin(self, combat)
    if not (combat.target and combat.target.entity:IsValid()) then
        self.status, self.ram_vector = FAILED, nil
        return self.inst:RemoveTag("ChaseAndRam")
    end
    combat:BattleCry()
    self.status, self.startruntime, self.numattacks = RUNNING, GetTime(), 0
    self.startloc = self.inst:GetPosition()
    self.inst:AddTag("ChaseAndRam")
    aim(self, combat.target)
end

local function charge(self, combat, target)
    local inst, locomotor = self.inst, self.inst.components.locomotor
    local here, goal = inst:GetPosition(), target:GetPosition()
    if inst.sg:HasStateTag("canrotate") then aim(self, target) end
    -- As in the game, the two headings are compared without their signs.
    local off_line = math.abs(math.abs(self.ram_angle) - math.abs(inst:GetAngleToPoint(goal)))
    if self:AreDifferentPlatforms(inst, target) then
        locomotor:GoToPoint(goal, nil, true)
    elseif off_line <= STEERABLE_ANGLE then
        locomotor:RunInDirection(self.ram_angle)
    elseif distsq(here, goal) >= self.give_up_dist ^ 2 then
        abandon(self, goal)
    end

    if not inst.sg:HasStateTag("atk_pre") and combat:TryAttack() then
        inst:RemoveTag("ChaseAndRam")
    elseif self.startruntime == nil then
        self.startruntime = GetTime()
        combat:BattleCry()
    end
    if self.max_attacks and self.numattacks >= self.max_attacks then
        return finish(self, SUCCESS)
    end
    if self.max_charge_dist and distsq(self.startloc, here) >= self.max_charge_dist ^ 2
        or self.max_chase_time and self.startruntime and GetTime() - self.startruntime > self.max_chase_time then
        return abandon(self)
    end
    self:Sleep(THINK_PERIOD)
end

function ChaseAndRam:Visit()
    local combat = self.inst.components.combat
    if self.status == READY then begin(self, combat) end
    if self.status ~= RUNNING then return end
    local target = combat.target
    if target and target.entity:IsValid() and not Steering.IsDead(target) then return charge(self, combat, target) end
    combat:SetTarget(nil)
    finish(self, target and target.entity:IsValid() and SUCCESS or FAILED)
end
