--- The Nightmare Werepig's methods for pacing its fight: engagement, stalking, fatigue and defeat.
local Fight = {}

local DESPAWN_TIME = 240

---@return table? player
function Fight:GetStalking()
    return self._stalking:value()
end

---@return boolean
function Fight:IsStalking()
    return self:GetStalking() ~= nil
end

--- Only players are stalked.
---@param prey? table
function Fight:SetStalking(prey)
    prey = prey and self.hostile and prey:HasTag("player") and prey or nil
    local previous, timer = self:GetStalking(), self.components.timer
    if prey == previous then return end
    if previous then self:RemoveEventCallback("onremove", self._onremovestalking, previous) end
    self._stalking:set(prey)
    if prey == nil then return end
    self:ListenForEvent("onremove", self._onremovestalking, prey)
    if not self.nostalkcd then
        timer:StopTimer("stalk_cd")
        timer:StartTimer("stalk_cd", TUNING.DAYWALKER_STALK_CD)
    end
end

function Fight:StartAttackCooldown()
    local period = TUNING.DAYWALKER_ATTACK_PERIOD
    self.components.combat:SetAttackPeriod(GetRandomMinMax(period.min, period.max))
    self.components.combat:RestartCooldown()
end

--- Engaging begins with a roar; disengaging begins to heal.
---@param engaged? boolean nil does neither
function Fight:SetEngaged(engaged)
    if self.engaged == engaged or (engaged ~= nil) ~= self.hostile then return end
    local components = self.components
    self.engaged = engaged
    components.health:StopRegen()
    if engaged then
        self:StartAttackCooldown()
        if not components.timer:TimerExists("roar_cd") then
            self:PushEvent("roar", { target = components.combat.target })
        end
        return
    end
    self:SetStalking(nil)
    if engaged == false then components.health:StartRegen(TUNING.DAYWALKER_HEALTH_REGEN, 1) end
    self:ResetFatigue()
    components.combat:ResetCooldown()
    components.combat:DropTarget()
end

function Fight:ResetFatigue()
    self.fatigue = 0
    if self._fatiguetask then self._fatiguetask:Cancel() end
    self._fatiguetask = nil
end

local function catch_breath(inst)
    inst.fatigue = inst.fatigue - TUNING.DAYWALKER_FATIGUE_REGEN
    if inst.fatigue <= 0 then inst:ResetFatigue() end
end

---@param delta number
function Fight:DeltaFatigue(delta)
    if not self.canfatigue then return end
    local fatigue = math.max(self.fatigue + delta, 0)
    self:ResetFatigue()
    self.fatigue = fatigue
    self._fatiguetask = fatigue > 0 and self:DoPeriodicTask(TUNING.DAYWALKER_FATIGUE_REGEN_PERIOD, catch_breath,
        TUNING.DAYWALKER_FATIGUE_REGEN_START_PERIOD) or nil
end

---@return boolean
function Fight:IsFatigued()
    return self.fatigue >= TUNING.DAYWALKER_FATIGUE_TIRED
end

function Fight:MakeDefeated()
    if self.defeated then return end
    local components = self.components
    self.defeated, self.hostile = true, false
    if not components.timer:TimerExists("despawn") then components.timer:StartTimer("despawn", DESPAWN_TIME) end
    components.combat:SetRetargetFunction(nil)
    components.sanityaura.aura = -TUNING.SANITYAURA_MED
    self:RemoveTag("hostile")
    self:SetBrain(nil)
    self:SetEngaged(nil)
end

return Fight
