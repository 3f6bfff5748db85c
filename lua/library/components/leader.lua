local Kit = require("util/componentkit")

local LISTENERS = {
    newcombattarget = function(inst, data) inst.components.leader:OnNewTarget(data.target) end,
    attacked = function(inst, data) inst.components.leader:OnAttacked(data.attacker) end,
    death = function(inst) inst.components.leader:RemoveAllFollowersOnDeath() end,
}

---@class Leader
---@field followers table<EntityScript, true>
---@field itemfollowers table<EntityScript, true> those who follow an item that this entity carries
local Leader = Class(function(self, inst)
    self.inst = inst
    self.followers, self.numfollowers = {}, 0
    self.itemfollowers, self.numitemfollowers = {}, 0
    self._onfollowerdied = function(follower) self:RemoveFollower(follower) end
    self._onfollowerremoved = function(follower) self:RemoveFollower(follower, true) end
    for event, listener in pairs(LISTENERS) do inst:ListenForEvent(event, listener) end
end)

local function everyone(self)
    local list = Kit.members(self.followers)
    for _, follower in ipairs(Kit.members(self.itemfollowers)) do list[#list + 1] = follower end
    return list
end

function Leader:SetForceLeash() self.forceleash = true end
function Leader:IsFollower(guy) return self.followers[guy] ~= nil or self.itemfollowers[guy] ~= nil end
function Leader:CountFollowers(tag) return tag and #self:GetFollowersByTag(tag) or self.numfollowers end

function Leader:GetFollowersByTag(tag)
    local tagged = {}
    for _, follower in ipairs(tag and everyone(self) or {}) do
        if follower:HasTag(tag) then tagged[#tagged + 1] = follower end
    end
    return tagged
end

function Leader:IsBeingFollowedBy(prefabName)
    for _, follower in ipairs(everyone(self)) do
        if follower.prefab == prefabName then return true end
    end
    return false
end

---The game looks for `combat` on the follower instead of among its components, so this is nil for ordinary followers.
function Leader:IsTargetedByFollowers(target)
    for _, follower in ipairs(everyone(self)) do
        if follower.combat and follower.combat:TargetIs(target) then return true end
    end
end

function Leader:IsTargetPet(target)
    if Kit.tell(self.inst, "petleash", "IsPet", target) then return true end
    local inventory = self.inst.components.inventory
    for _, item in pairs(inventory and inventory.equipslots or {}) do
        if Kit.tell(item, "petleash", "IsPet", target) then return true end
    end
    return false
end

local function rally(self, target)
    if target and target.components.minigame_participator and not (target:HasTag("player") and TheNet:GetPVPEnabled())
    then
        return
    end
    for _, follower in ipairs(everyone(self)) do
        if follower.components.follower and follower.components.follower.canaccepttarget then
            Kit.tell(follower, "combat", "SuggestTarget", target)
        end
    end
end

function Leader:OnAttacked(attacker)
    if attacker and attacker ~= self.inst and not self:IsFollower(attacker) then rally(self, attacker) end
end

function Leader:OnNewTarget(target)
    if not (target and self:IsTargetPet(target)) then rally(self, target) end
end

function Leader:AddFollower(follower)
    local inst, following = self.inst, follower.components.follower
    if self.followers[follower] or not following then return end
    self.followers[follower], self.numfollowers = true, self.numfollowers + 1
    following:SetLeader(inst)
    follower:PushEvent("startfollowing", { leader = inst })
    Kit.call(self.onfolloweradded, inst, follower)
    if not following.keepdeadleader then inst:ListenForEvent("death", self._onfollowerdied, follower) end
    inst:ListenForEvent("onremove", self._onfollowerremoved, follower)
end

---@param invalid? boolean the follower is being removed, so it is not told
function Leader:RemoveFollower(follower, invalid)
    local inst = self.inst
    if not (follower and self.followers[follower]) then return end
    self.followers[follower], self.numfollowers = nil, self.numfollowers - 1
    inst:RemoveEventCallback("death", self._onfollowerdied, follower)
    inst:RemoveEventCallback("onremove", self._onfollowerremoved, follower)
    Kit.call(self.onremovefollower, inst, follower)
    if invalid then return end
    follower:PushEvent("stopfollowing", { leader = inst })
    follower.components.follower:SetLeader(nil)
end

function Leader:AddItemFollower(itemfollower)
    if self.itemfollowers[itemfollower] then return end
    self.itemfollowers[itemfollower], self.numitemfollowers = true, self.numitemfollowers + 1
end

function Leader:RemoveItemFollower(itemfollower)
    if not self.itemfollowers[itemfollower] then return end
    self.itemfollowers[itemfollower], self.numitemfollowers = nil, self.numitemfollowers - 1
end

function Leader:RemoveFollowersByTag(tag, validateremovefn)
    for _, follower in ipairs(self:GetFollowersByTag(tag)) do
        local leaves = self.followers[follower] and (not validateremovefn or validateremovefn(follower))
        if leaves then self:RemoveFollower(follower) end
    end
end

function Leader:RemoveAllFollowers()
    for _, follower in ipairs(Kit.members(self.followers)) do self:RemoveFollower(follower) end
end

function Leader:RemoveAllFollowersOnDeath()
    for _, follower in ipairs(Kit.members(self.followers)) do
        local following = follower.components.follower
        if not (following and following.keepdeadleader) then self:RemoveFollower(follower) end
    end
end

function Leader:HaveFollowersCachePlayerLeader()
    for follower in pairs(self.followers) do Kit.tell(follower, "follower", "CachePlayerLeader") end
end

function Leader:OnSave()
    if self.inst:HasTag("player") or not next(self.followers) then return end
    local guids = Kit.guids(self.followers)
    return { followers = guids }, guids
end

function Leader:LoadPostPass(newents, savedata)
    if self.inst:HasTag("player") or not savedata then return end
    Kit.restore(newents, savedata.followers, function(follower) self:AddFollower(follower) end)
end

Leader.OnRemoveEntity = Leader.RemoveAllFollowers

function Leader:OnRemoveFromEntity()
    for event, listener in pairs(LISTENERS) do self.inst:RemoveEventCallback(event, listener) end
    self:RemoveAllFollowers()
end

function Leader:GetDebugString() return "leads " .. self.numfollowers end

return Leader
