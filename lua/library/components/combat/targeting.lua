local Kit = require("util/componentkit")

local FIGHTERS = { "_combat" }
local TRACKED_EVENTS = {
    enterlimbo = "losetargetcallback", onremove = "losetargetcallback",
    transfercombattarget = "transfertargetcallback", leaderchanged = "allycheckcallback",
}

---@class Combat
local Combat = {}

function Combat:HasTarget() return self.target ~= nil end
function Combat:TargetIs(target) return target ~= nil and self.target == target end

function Combat:IsRecentTarget(target)
    return target ~= nil and (target == self.target or target.GUID == self.lasttargetGUID)
end

function Combat:SetLastTarget(target)
    local valid = target and target:IsValid() and target or nil
    self.lasttargetGUID = valid and valid.GUID
    self.inst.replica.combat:SetLastTarget(valid)
end

function Combat:StartTrackingTarget(target)
    if not target then return end
    for event, callback in pairs(TRACKED_EVENTS) do self.inst:ListenForEvent(event, self[callback], target) end
end

function Combat:StopTrackingTarget(target)
    for event, callback in pairs(TRACKED_EVENTS) do self.inst:RemoveEventCallback(event, self[callback], target) end
end

function Combat:DropTarget(hasnexttarget)
    local dropped = self.target
    if not dropped then return end
    self:SetLastTarget(dropped)
    self:StopTrackingTarget(dropped)
    self.inst:StopUpdatingComponent(self)
    self.target = nil
    if not hasnexttarget then self.inst:PushEvent("droppedtarget", { target = dropped }) end
    self.lastwasattackedbytargettime = 0
end

function Combat:EngageTarget(target)
    if not target then return end
    local inst, previous = self.inst, self.target
    self.target = target
    inst:PushEvent("newcombattarget", { target = target, oldtarget = previous })
    self:StartTrackingTarget(target)
    if self.keeptargetfn then inst:StartUpdatingComponent(self) end
    local follower = inst.components.follower
    if follower and follower:GetLeader() == target and not follower.keepleaderonattacked then
        Kit.tell(target, "leader", "RemoveFollower", inst)
    end
end

---@param target? EntityScript nil drops the target; one that may not be attacked changes nothing
function Combat:SetTarget(target)
    if target == self.target then return end
    if target then
        local hidden = target.isplayer and Kit.has_state(target, "hiding")
        if not self:IsValidTarget(target) or not self:ShouldAggro(target) or hidden then return end
    end
    self:DropTarget(target ~= nil)
    self:EngageTarget(target)
end

---Sets the target only when there is none.
---@return true?
function Combat:SuggestTarget(target)
    if self.target or not target then return end
    if self.cansuggesttargetfn and not self.cansuggesttargetfn(self.inst, target) then return end
    self:SetTarget(target)
    return true
end

---@param fn? fun(helper: EntityScript, sharer: EntityScript): boolean
function Combat:ShareTarget(target, range, fn, maxnum, musttags)
    if not self:ShouldAggro(target, true) or maxnum <= 0 then return end
    local wanted = maxnum
    for helper in Kit.living_near(self.inst, SpringCombatMod(range), musttags or FIGHTERS) do
        if (not fn or fn(helper, self.inst)) and helper.components.combat:SuggestTarget(target) then
            wanted = wanted - 1
            if wanted <= 0 then return end
        end
    end
end

function Combat:ValidateTarget()
    if not self.target then return end
    if self:IsValidTarget(self.target) then return true end
    self:DropTarget()
end

function Combat:ShouldAggro(target, ignore_forbidden)
    if not target or (self.shouldaggrofn and not self.shouldaggrofn(self.inst, target))
        or (self.shouldavoidaggro and self.shouldavoidaggro[target]) then
        return false
    end
    local theirs = target.components.combat
    if theirs and theirs.shouldavoidaggrofn and not theirs.shouldavoidaggrofn(self.inst, target) then return false end
    for _, tag in ipairs(not ignore_forbidden and self.forbiddenaggrotags or {}) do
        if target:HasTag(tag) then return false end
    end
    -- What cannot die would be fought for ever, unless it is a player's and can be called off.
    local health = target.components.health
    if health and (health.minhealth or 0) > 0 and not target:HasTag("hostile") then
        local leader = Kit.tell(target, "follower", "GetLeader") or target
        if not leader.isplayer then return false end
    end
    return not target:HasTag("stealth")
end

function Combat:SetShouldAvoidAggro(target)
    self.shouldavoidaggro = self.shouldavoidaggro or {}
    self.shouldavoidaggro[target] = (self.shouldavoidaggro[target] or 0) + 1
end

function Combat:RemoveShouldAvoidAggro(target)
    local counts = self.shouldavoidaggro
    if not counts then return end
    counts[target] = (counts[target] or 0) > 1 and counts[target] - 1 or nil
    if not next(counts) then self.shouldavoidaggro = nil end
end

function Combat:AddNoAggroTag(tag)
    self.forbiddenaggrotags = self.forbiddenaggrotags or {}
    table.insert(self.forbiddenaggrotags, tag)
end

function Combat:RemoveNoAggroTag(tag)
    if not self.forbiddenaggrotags then return end
    table.removearrayvalue(self.forbiddenaggrotags, tag)
    if not self.forbiddenaggrotags[1] then self.forbiddenaggrotags = nil end
end

function Combat:TryRetarget()
    local inst = self.inst
    if not self.targetfn or Kit.is_dead(inst) or Kit.tell(inst, "sleeper", "IsInDeepSleep") then return end
    local found, force = self.targetfn(inst)
    if not found or found == self.target or found:HasTag("notarget") then return end
    if force or (self.target and self.target:HasTag("structure") and not found:HasTag("structure")) then
        self:SetTarget(found)
    elseif not self:SuggestTarget(found) then
        return
    end
    self.lastwasattackedbytargettime = GetTime()
end

local function retarget(_, self) self:TryRetarget() end

local function schedule_retarget(self)
    Kit.cancel(self, "retargettask")
    local period = self.retargetperiod
    if period then self.retargettask = self.inst:DoPeriodicTask(period, retarget, period * math.random(), self) end
end

---@param fn? fun(inst: EntityScript): EntityScript?, boolean? a target, and whether it replaces the present one
function Combat:SetRetargetFunction(period, fn)
    self.targetfn, self.retargetperiod = fn, period
    Kit.cancel(self, "retargettask")
    if fn and not self.inst:IsAsleep() then schedule_retarget(self) end
end

function Combat:OnEntitySleep() Kit.cancel(self, "retargettask") end

function Combat:OnEntityWake()
    schedule_retarget(self)
    if self.target and self.keeptargetfn then self.inst:StartUpdatingComponent(self) end
end

local function keeps(self, target)
    if not target:IsValid() or target:IsInLimbo() or not target.components.combat then return false end
    -- A dodge makes the target unseen and unhittable for a moment, which is no reason to lose it.
    local replica = self.inst.replica.combat
    replica.temp_iframes_keep_aggro = Kit.has_state(target, "iframeskeepaggro") or nil
    local kept = self.keeptargetfn(self.inst, target) and target.components.combat:CanBeAttacked(self.inst)
    replica.temp_iframes_keep_aggro = nil
    return kept
end

function Combat:OnUpdate(dt)
    if not self.target then return self.inst:StopUpdatingComponent(self) end
    if not self.keeptargetfn then return end
    self.keeptargettimeout = self.keeptargettimeout - dt
    if self.keeptargettimeout >= 0 then return end
    if self.inst:IsAsleep() then return self.inst:StopUpdatingComponent(self) end
    self.keeptargettimeout = 1
    if not keeps(self, self.target) then
        self.inst:PushEvent("losttarget")
        self:DropTarget()
    end
end

return Combat
