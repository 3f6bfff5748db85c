local OPTIONS = { "dontupdatetimeonattack", "usecustomanims", "dontshieldforfire", "checkstategraph", "shouldshieldfn" }
local LISTENERS = {
    attacked = "onattackedfn",
    hostileprojectile = "onhostileprojectilefn",
    firedamage = "onfiredamagefn",
    startfiredamage = "onfiredamagefn",
    startelectrocute = "onelectrocutefn",
    epicscare = "onepicscarefn",
}

local function rethink(inst)
    if inst.brain then inst.brain:ForceUpdate() end
end

--- Hides behind a shield, through the events "entershield" and "exitshield", after taking `damageforshield`
--- damage, until `shieldtime` seconds pass without a blow. `data` may set dontupdatetimeonattack, usecustomanims,
--- dontshieldforfire, checkstategraph and shouldshieldfn.
---@class UseShield: BehaviourNode
UseShield = Class(BehaviourNode, function(self, inst, damageforshield, shieldtime, hidefromprojectiles, hidewhenscared,
                                          data)
    BehaviourNode._ctor(self, "UseShield")
    self.inst, self.damageforshield, self.shieldtime = inst, damageforshield or 100, shieldtime or 2
    self.hidefromprojectiles, self.projectileincoming = hidefromprojectiles or false, false
    self.damagetaken, self.scareendtime, self.timelastattacked = 0, 0, 1
    for _, option in ipairs(OPTIONS) do
        self[option] = data and data[option]
    end

    function self.onattackedfn(_, blow) self:OnAttacked(blow.attacker, blow.damage) end
    function self.onhostileprojectilefn() self:OnAttacked(nil, 0, true) end
    function self.onfiredamagefn() self:OnAttacked() end
    self.onelectrocutefn = rethink
    self.onepicscarefn = hidewhenscared and function(_, scare)
        self.scareendtime = math.max(self.scareendtime, GetTime() + scare.duration + math.random())
    end or nil
    for event, listener in pairs(LISTENERS) do
        if self[listener] then inst:ListenForEvent(event, self[listener]) end
    end
end)

function UseShield:OnStop()
    for event, listener in pairs(LISTENERS) do
        if self[listener] then self.inst:RemoveEventCallback(event, self[listener]) end
    end
end

---@return boolean
function UseShield:TimeToEmerge()
    local now = GetTime()
    return now - self.timelastattacked > self.shieldtime and now >= self.scareendtime
        and now >= (self.shieldendtime or now)
end

---@return boolean should, number? seconds
function UseShield:ShouldShield()
    local inst = self.inst
    local health, sg = inst.components.health, inst.sg
    if health:IsDead() or self.checkstategraph and sg:HasStateTag("busy") and not sg:HasStateTag("caninterrupt") then
        return false
    end
    if self.shouldshieldfn then
        local should, seconds = self.shouldshieldfn(inst)
        if should then return true, seconds end
    end
    return self.damagetaken > self.damageforshield or self.projectileincoming or GetTime() < self.scareendtime
        or not self.dontshieldforfire and health.takingfiredamage
end

---@param attacker? table
---@param damage? number
---@param projectile? boolean
function UseShield:OnAttacked(attacker, damage, projectile)
    local inst = self.inst
    if inst.sg:HasStateTag("frozen") then return end
    if not self.dontupdatetimeonattack then self.timelastattacked = GetTime() end
    if inst.sg.currentstate.name == "shield" and not (projectile or self.usecustomanims) then
        inst.AnimState:PlayAnimation("hit_shield")
        inst.AnimState:PushAnimation("hide_loop")
        return
    end
    self.damagetaken = self.damagetaken + (damage or 0)
    if projectile and self.hidefromprojectiles then self.projectileincoming = true end
end

local function begin(self)
    local should, seconds = self:ShouldShield()
    if not (should or self.inst.sg:HasStateTag("shield")) then
        self.status = FAILED
        return
    end
    self.damagetaken, self.projectileincoming = 0, false
    self.shieldendtime = seconds and GetTime() + seconds
    if self.dontupdatetimeonattack then self.timelastattacked = GetTime() end
    if not (self.dontupdatetimeonattack and self.inst.sg:HasStateTag("shield")) then
        self.inst:PushEvent("entershield")
    end
    self.status = RUNNING
end

function UseShield:Visit()
    if self.status == READY then begin(self) end
    if self.status ~= RUNNING then return end
    local inst = self.inst
    if inst.sg:HasStateTag("electrocute") then
        self.status = FAILED
    elseif self:TimeToEmerge() and (self.dontshieldforfire or not inst.components.health.takingfiredamage) then
        inst:PushEvent("exitshield")
        self.status = SUCCESS
    end
end
