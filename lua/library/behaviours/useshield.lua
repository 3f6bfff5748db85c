local Steering = require("behaviours/shared/steering")

local OPTIONS = { "dontupdatetimeonattack", "usecustomanims", "dontshieldforfire", "checkstategraph", "shouldshieldfn" }

local function listeners_for(self, hidewhenscared)
    local function scorched() self:OnAttacked() end
    return {
        attacked = function(_, data) self:OnAttacked(data.attacker, data.damage) end,
        hostileprojectile = function() self:OnAttacked(nil, 0, true) end,
        firedamage = scorched, startfiredamage = scorched,
        startelectrocute = function(inst) inst.brain:ForceUpdate() end,
        epicscare = hidewhenscared and function(_, data)
            self.scareendtime = math.max(self.scareendtime, GetTime() + data.duration + math.random())
        end or nil,
    }
end

--- Hides in its shell when hurt, burnt, shot at or scared, and comes out when all has been quiet for a while.
---@class UseShield: BehaviourNode
UseShield = Class(BehaviourNode, function(self, inst, damageforshield, shieldtime, hidefromprojectiles, hidewhenscared,
                                          data)
    BehaviourNode._ctor(self, "UseShield")
    self.inst, self.damageforshield, self.shieldtime = inst, damageforshield or 100, shieldtime or 2
    self.hidefromprojectiles, self.projectileincoming = hidefromprojectiles or false, false
    self.damagetaken, self.scareendtime, self.timelastattacked = 0, 0, 1
    for _, option in ipairs(data and OPTIONS or {}) do self[option] = data[option] end
    self._listeners = listeners_for(self, hidewhenscared)
    for event, listener in pairs(self._listeners) do inst:ListenForEvent(event, listener) end
end)

function UseShield:OnStop()
    for event, listener in pairs(self._listeners) do self.inst:RemoveEventCallback(event, listener) end
end

---@param damage? number
---@param projectile? boolean
function UseShield:OnAttacked(attacker, damage, projectile)
    local inst = self.inst
    if inst.sg:HasStateTag("frozen") then return end
    if not self.dontupdatetimeonattack then self.timelastattacked, self.shieldendtime = GetTime(), nil end
    if projectile or self.usecustomanims or inst.sg.currentstate.name ~= "shield" then
        self.damagetaken = self.damagetaken + (damage or 0)
        if projectile and self.hidefromprojectiles then self.projectileincoming = true end
    else
        inst.AnimState:PlayAnimation("hit_shield")
        inst.AnimState:PushAnimation("hide_loop")
    end
end

local function is_burning(self) return not self.dontshieldforfire and self.inst.components.health.takingfiredamage end

---@return boolean hide, number? seconds
function UseShield:ShouldShield()
    local inst = self.inst
    local occupied = self.checkstategraph and inst.sg:HasStateTag("busy") and not inst.sg:HasStateTag("caninterrupt")
    if occupied or Steering.IsDead(inst) then return false end
    if self.shouldshieldfn then
        local hide, seconds = self.shouldshieldfn(inst)
        if hide then return true, seconds end
    end
    return self.damagetaken > self.damageforshield or is_burning(self) or self.projectileincoming
        or GetTime() < self.scareendtime
end

---@return boolean
function UseShield:TimeToEmerge()
    local now = GetTime()
    return now - self.timelastattacked > self.shieldtime and now >= math.max(self.scareendtime, self.shieldendtime or 0)
end

local function start(self)
    local sg, hide, seconds = self.inst.sg, self:ShouldShield()
    local hidden = sg:HasStateTag("shield")
    if not (hide or hidden) or sg:HasAnyStateTag("electrocute", "shield_end") then return FAILED end
    self.damagetaken, self.projectileincoming = 0, false
    if seconds then self.shieldendtime = GetTime() + seconds end
    if self.dontupdatetimeonattack then self.timelastattacked = GetTime() end
    if not (hidden and self.dontupdatetimeonattack) then self.inst:PushEvent("entershield") end
    return RUNNING
end

local function hold(self)
    if self.inst.sg:HasStateTag("electrocute") then return FAILED end
    if not self:TimeToEmerge() or is_burning(self) then return RUNNING end
    self.inst:PushEvent("exitshield")
    return SUCCESS
end

function UseShield:Visit()
    if self.status == READY then self.status = start(self) end
    if self.status == RUNNING then self.status = hold(self) end
end
