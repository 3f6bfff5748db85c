-- The attack key: choosing whom to hit, and hitting.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local CHASE_DISTANCE, LARGEST_RADIUS = 6, 5
local FIGHTERS, HIDDEN = { "_combat" }, { "INLIMBO" }

local function is_hostile(inst, target)
    if inst.HostileTest ~= nil then return inst:HostileTest(target) end
    if target.HostileToPlayerTest ~= nil then return target:HostileToPlayerTest(inst) end
    return target:HasTag("hostile")
end

local function is_fair_game(inst, target, force_attack)
    local combat, victim = inst.replica.combat, target.replica.combat
    if victim == nil or not combat:CanTarget(target) or IsEntityDead(target) then return false end
    if victim:GetTarget() == inst then return true end
    if combat:IsAlly(target) then return false end
    return force_attack or combat:IsRecentTarget(target) or is_hostile(inst, target)
end

local function is_too_busy(self)
    local inventory = self.inst.replica.inventory
    return self.inst:HasAnyTag("playerghost", "weregoose") or inventory:IsHeavyLifting()
        or self.classified ~= nil and self.classified.inmightygym:value() > 0
        or Common.InState(self, "attack")
end

---@param force_attack? boolean also pick creatures that mean no harm
---@param force_target? table consider only this entity
---@param isretarget? boolean `force_target` is already being fought, so any distance will do
---@param use_remote_predict? boolean measure from where the client says it is
---@return table|nil
function PlayerController:GetAttackTarget(force_attack, force_target, isretarget, use_remote_predict)
    local inst, combat = self.inst, self.inst.replica.combat
    if combat == nil or is_too_busy(self) then return nil end
    if not self.ismastersim and (self.remote_controls[CONTROL_ATTACK] or 0) > 0 then return nil end
    if isretarget and force_target ~= nil and force_target:IsValid() and not IsEntityDead(force_target)
        and combat:CanTarget(force_target) and CanEntitySeeTarget(inst, force_target) then
        return force_target
    end

    local origin = use_remote_predict and self:GetRemotePredictPosition() or inst:GetPosition()
    local range = combat:GetAttackRangeWithWeapon() + (self.directwalking and 0 or CHASE_DISTANCE)
    local reach = range + inst:GetPhysicsRadius(0) + 0.1
    local candidates = force_target ~= nil and { force_target }
        or TheSim:FindEntities(origin.x, 0, origin.z, range + LARGEST_RADIUS, FIGHTERS, HIDDEN)
    local best
    for _, target in ipairs(candidates) do
        if target:IsValid() and target:GetDistanceSqToPoint(origin:Get()) <= (reach + target:GetPhysicsRadius(0)) ^ 2
            and is_fair_game(inst, target, force_attack) and CanEntitySeeTarget(inst, target) then
            if combat:IsRecentTarget(target) then return target end
            best = best or target
        end
    end
    return best
end

function PlayerController:GetCombatTarget()
    return self.inst.sg ~= nil and self.inst.sg.statemem.attacktarget or nil
end

function PlayerController:GetCombatRetarget()
    if self.inst.sg ~= nil then return self.inst.sg.statemem.retarget end
    local combat = self.inst.replica.combat
    return combat ~= nil and combat:GetTarget() or nil
end

---@param retarget? table the enemy of the last blow
---@param isleftmouse? boolean
function PlayerController:DoAttackButton(retarget, isleftmouse)
    local control = isleftmouse and CONTROL_PRIMARY or CONTROL_ATTACK
    local force_attack = TheInput:IsControlPressed(CONTROL_FORCE_ATTACK)
    local target = self:GetAttackTarget(force_attack, retarget, retarget ~= nil)
    if target == nil then
        if not self.ismastersim and not isleftmouse and self.remote_controls[control] == nil then
            self:RemoteAttackButton()
        end
        return
    end
    Common.Perform(self, BufferedAction(self.inst, target, ACTIONS.ATTACK), function()
        self:RemoteAttackButton(target, force_attack, isleftmouse, Common.Released(control))
    end)
end

---@param target? table nil says only that the button is down
function PlayerController:RemoteAttackButton(target, force_attack, isleftmouse, isreleased)
    local control = isleftmouse and CONTROL_PRIMARY or CONTROL_ATTACK
    self.remote_controls[control] = target ~= nil and Common.BUTTON_REPEAT_SECONDS or 0
    if target == nil then return SendRPCToServer(RPC.AttackButton) end
    SendRPCToServer(RPC.AttackButton, target, force_attack, self.locomotor == nil or nil, isleftmouse, isreleased)
end

function PlayerController:OnRemoteAttackButton(target, force_attack, noforce, isleftmouse, isreleased)
    if not Common.Obeys(self) then return end
    self.remote_controls[isleftmouse and CONTROL_PRIMARY or CONTROL_ATTACK] = not isreleased and 0 or nil
    if target == nil then return end
    local sg = self.inst.sg
    if sg:HasStateTag("attack") and not noforce then
        -- A predicting client is a few frames ahead, so its next blow waits for this one to end.
        sg.statemem.chainattack = target
        return
    end
    target = self:GetAttackTarget(force_attack, target, target == self:GetCombatRetarget(), not noforce)
    if target ~= nil then
        self.attack_buffer = BufferedAction(self.inst, target, ACTIONS.ATTACK)
        Common.TrustRange(self, self.attack_buffer, noforce)
    end
end

return PlayerController
