local Kit = require("util/componentkit")

local OFFSCREEN_SECONDS = 2

local function refresh_catchable(self)
    self.inst:AddOrRemoveTag("catchable", self.cancatch and self.target ~= nil)
end

---A missile that flies straight at an entity.
---@class Projectile
---@field owner table? the weapon that shot it, or whoever threw it
---@field target table?
local Projectile = Class(function(self, inst)
    self.inst = inst
    self.cancatch, self.homing, self.hitdist = false, true, 1
    function self._ondelaycancel() inst:Remove() end
    inst:AddTag("projectile")
end, nil, { cancatch = refresh_catchable, target = refresh_catchable })

Kit.setters(Projectile, {
    SetRange = "range", SetHitDist = "hitdist", SetHoming = "homing", SetCanCatch = "cancatch", SetStimuli = "stimuli",
    SetLaunchOffset = "launchoffset", SetLaunchAngle = "launchangle", SetOnThrownFn = "onthrown", SetOnHitFn = "onhit",
    SetOnPreHitFn = "onprehit", SetOnMissFn = "onmiss", SetOnCaughtFn = "oncaught",
})

function Projectile:OnRemoveFromEntity()
    Kit.cancel(self, "dozeOffTask")
    self.inst:RemoveTag("catchable")
    Kit.set_tag(self.inst, "projectile", self.inst.components.complexprojectile)
end

function Projectile:IsThrown() return self.target ~= nil end
function Projectile:SetBounced(bounced) self.bounced = bounced ~= false end
function Projectile:IsBounced() return self.bounced == true end

function Projectile:SetSpeed(speed)
    self.speed = speed
    if self:IsThrown() then self.inst.Physics:SetMotorVel(speed, 0, 0) end
end


---With no way to go it turns to 90 degrees, as in the game.
function Projectile:RotateToTarget(dest)
    self.inst.Transform:SetRotation(90)
    self.inst:ForceFacePoint(dest)
end

---@param owner table
---@param target table
---@param attacker table?
function Projectile:Throw(owner, target, attacker)
    local inst = self.inst
    self.owner, self.target = owner, target
    self.start, self.dest = self.overridestartpos or owner:GetPosition(), target:GetPosition()
    inst.Physics:ClearCollidesWith(COLLISION.LIMITS)
    if attacker and self.launchoffset then
        local heading, reach = attacker.Transform:GetRotation() * DEGREES, self.launchoffset.x
        local offset = Vector3(reach * math.cos(heading), self.launchoffset.y, -reach * math.sin(heading))
        inst.Transform:SetPosition((inst:GetPosition() + offset):Get())
    end
    if self.launchangle then inst.Transform:SetRotation(self.launchangle) else self:RotateToTarget(self.dest) end
    inst.Physics:SetMotorVel(self.speed, 0, 0)
    inst:StartUpdatingComponent(self)
    inst:AddTag("activeprojectile")
    inst:PushEvent("onthrown", { thrower = owner, target = target })
    target:PushEvent("hostileprojectile", { thrower = owner, attacker = attacker, target = target })
    Kit.call(self.onthrown, inst, owner, target, attacker)
    if self.cancatch and target.components.catcher then target.components.catcher:StartWatching(inst) end
    if inst:IsAsleep() then self:DelayOffscreenMiss_Internal() end
end

function Projectile:Stop()
    local catcher = self.target and self.target.components.catcher
    if catcher then catcher:StopWatching(self.inst) end
    self.inst:RemoveTag("activeprojectile")
    self.inst:StopUpdatingComponent(self)
    Kit.cancel(self, "dozeOffTask")
    self.target, self.owner, self.delaypos = nil, nil, nil
end

-- Who attacks, and with what: a shot belongs to whoever holds the weapon that fired it.
local function shooter(self)
    local owner = self.owner
    local parts = owner and owner.components
    if parts and parts.combat == nil and parts.weapon and parts.inventoryitem then
        return parts.inventoryitem.owner, self.inst.components.weapon and self.inst or owner
    end
    return owner, self.inst
end

function Projectile:Miss(target)
    local attacker = shooter(self)
    self:Stop()
    Kit.call(self.onmiss, self.inst, attacker, target)
end

function Projectile:Hit(target)
    assert(self.owner, "a projectile must be thrown before it hits")
    local inst, attacker, weapon = self.inst, shooter(self)
    self:Stop()
    inst.Physics:Stop()
    Kit.call(self.onprehit, inst, attacker, target)
    local combat = attacker and attacker:IsValid() and attacker.components.combat
    if combat then
        local ignored_range = combat.ignorehitrange
        combat.ignorehitrange = true
        combat:DoAttack(target, weapon, inst, self.stimuli)
        combat.ignorehitrange = ignored_range
    end
    Kit.call(self.onhit, inst, attacker, target)
end

function Projectile:Catch(catcher)
    if not self.cancatch then return end
    self:Stop()
    self.inst.Physics:Stop()
    Kit.call(self.oncaught, self.inst, catcher)
end

local function can_be_hit(target)
    if not target:IsValid() or target:IsInLimbo() or not target.entity:IsVisible() then return false end
    return not (target.sg and target.sg:HasAnyStateTag("flight", "invisible"))
end

function Projectile:OnUpdate(dt)
    local target, position = self.target, self.inst:GetPosition()
    if target == nil then return end
    if not self.delaytask then self.delaypos = nil end
    if self.delaypos then table.insert(self.delaypos, { pos = position, rot = self.inst:GetRotation() }) end
    if target:IsValid() and not target:IsInLimbo() and not target.entity:IsVisible() then return self:Miss(target) end
    local hittable = can_be_hit(target)
    if hittable and self.homing then self.dest = target:GetPosition() end
    if self.range and distsq(self.start, position) > self.range * self.range then return self:Miss(target) end
    local reach = self.hitdist + (hittable and target:GetPhysicsRadius(0) or 0)
    if hittable and distsq(position, target:GetPosition()) < reach * reach then return self:Hit(target) end
    if not self.homing then return end
    -- A homing missile that would pass its mark within this tick has arrived.
    local step = math.max(reach, self.speed * dt)
    if distsq(position, self.dest) >= step * step then return self:RotateToTarget(self.dest) end
    self[hittable and "Hit" or "Miss"](self, target)
end

function Projectile:DelayOffscreenMiss_Internal()
    self.dozeOffTask = self.dozeOffTask or self.inst:DoTaskInTime(OFFSCREEN_SECONDS, function()
        self.dozeOffTask = nil
        self:Miss(self.target)
    end)
end

function Projectile:OnEntitySleep()
    if self:IsThrown() then self:DelayOffscreenMiss_Internal() end
end

function Projectile:OnEntityWake() Kit.cancel(self, "dozeOffTask") end

---Hides the missile for a moment; it is removed if its owner goes away or changes state first.
function Projectile:DelayVisibility(duration)
    local inst = self.inst
    local function watch_owner(method)
        for _, event in ipairs(self.delayowner and { "onremove", "newstate" } or {}) do
            inst[method](inst, event, self._ondelaycancel, self.delayowner)
        end
    end
    Kit.cancel(self, "delaytask")
    watch_owner("RemoveEventCallback")
    self.delayowner, self.delaypos = not (self.cancatch or inst.components.inventoryitem) and self.owner or nil, {}
    watch_owner("ListenForEvent")
    inst:Hide()
    self.delaytask = inst:DoTaskInTime(duration, function()
        watch_owner("RemoveEventCallback")
        self.delaytask, self.delayowner = nil, nil
        inst:Show()
    end)
end

function Projectile:GetDebugString()
    return ("thrown by %s at %s"):format(tostring(self.owner), tostring(self.target))
end

return Projectile
