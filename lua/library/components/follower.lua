local Kit = require("util/componentkit")

local function leave_attacking_leader(inst, data)
    local self = inst.components.follower
    if data.attacker == self.leader then self:SetLeader(nil) end
end

local function rejoin(self, player)
    if player.userid ~= self.cached_player_leader_userid then return end
    local deadline = self.cached_player_leader_timeleft
    local loyal = not deadline or deadline > GetTime()
    if loyal and self.inst:GetDistanceSqToInst(player) <= TUNING.FOLLOWER_REFOLLOW_DIST_SQ then
        self:SetLeader(player)
        self.targettime = nil
        if deadline then self:AddLoyaltyTime(deadline - GetTime()) end
    end
    self:ClearCachedPlayerLeader()
end

---@class Follower
---@field leader? EntityScript
---@field maxfollowtime? number caps loyalty, in seconds
local Follower = Class(function(self, inst)
    self.inst = inst
    self.canaccepttarget = true
    self.OnLeaderRemoved = function() self:SetLeader(nil) end
    self.cached_player_join_fn = function(_, player) rejoin(self, player) end
    self.cached_new_player_spawned_fn = function(_, player)
        if player.userid == self.cached_player_leader_userid then self:ClearCachedPlayerLeader() end
    end
    inst:ListenForEvent("attacked", leave_attacking_leader)
end, nil, {
    leader = Kit.replicated("follower", "SetLeader"),
    itemowner = Kit.replicated("follower", "SetItemOwner"),
})

Kit.include(Follower, "components/follower/leash")

---@return EntityScript? leader whoever carries the leader, when that is an item
function Follower:GetLeader() return self.itemowner or self.leader end
function Follower:IsNearLeader(dist) return self.leader ~= nil and self.inst:IsNear(self.leader, dist) end

function Follower:IsLeaderSame(guy)
    local theirs = guy.components.follower
    return theirs ~= nil and self:GetLeader() ~= nil and theirs:GetLeader() == self:GetLeader()
end

function Follower:OnItemSourceNewOwner(owner)
    self.itemowner = owner
    Kit.tell(owner, "leader", "AddItemFollower", self.inst)
end

function Follower:OnItemSourceRemoved(owner)
    self.itemowner = nil
    Kit.tell(owner, "leader", "RemoveItemFollower", self.inst)
end

local function part_from(self, leader)
    Kit.tell(leader, "leader", "RemoveFollower", self.inst)
    self:StopLeashing()
    self.inst:RemoveEventCallback("onremove", self.OnLeaderRemoved, leader)
    self:CancelLoyaltyTask()
    self.leader = nil
    if self.hasitemsource then
        self.hasitemsource = nil
        RemoveComponentInventoryItemSource(self, leader)
    end
end

local function join(self, leader)
    self:ClearCachedPlayerLeader()
    self.leader = leader
    local isitem = leader.components.inventoryitem ~= nil
    if isitem then
        self.hasitemsource = true
        MakeComponentAnInventoryItemSource(self, leader)
    end
    self.inst:ListenForEvent("onremove", self.OnLeaderRemoved, leader)
    Kit.tell(leader, "leader", "AddFollower", self.inst)
    local forced = leader.components.leader and leader.components.leader.forceleash
    if forced or isitem or leader:HasTag("player") then self:StartLeashing() end
end

---@param new_leader? EntityScript
function Follower:SetLeader(new_leader)
    local inst, old = self.inst, self.leader
    if old == new_leader then return end
    if old then part_from(self, old) end
    if new_leader then join(self, new_leader) end

    Kit.tell(inst, "followermemory", "OnChangedLeader", new_leader)
    Kit.call(self.OnChangedLeader, inst, new_leader, old)
    local combat = inst.components.combat
    if combat and combat.target and combat:CanBeAlly(combat.target) then combat:DropTarget() end
    inst:PushEvent("leaderchanged", { new = new_leader, old = old })
end

function Follower:KeepLeaderOnAttacked()
    self.keepleaderonattacked = true
    self.inst:RemoveEventCallback("attacked", leave_attacking_leader)
end

function Follower:LoseLeaderOnAttacked()
    if not self.keepleaderonattacked then return end
    self.keepleaderonattacked = nil
    self.inst:ListenForEvent("attacked", leave_attacking_leader)
end

function Follower:GetLoyaltyPercent()
    if not (self.targettime and self.maxfollowtime) then return 0 end
    return math.max(0, self.targettime - GetTime()) / self.maxfollowtime
end

local function stay_for(self, seconds)
    Kit.cancel(self, "task")
    self.targettime = GetTime() + seconds
    self.task = self.inst:DoTaskInTime(seconds, function() self:StopFollowing() end)
end

function Follower:AddLoyaltyTime(time)
    if self.neverexpire then return end
    local leader = self.leader and self.leader.components.leader
    local remaining = math.max(0, (self.targettime or 0) - GetTime())
    remaining = math.max(0, remaining + time * (leader and leader.loyaltyeffectiveness or 1))
    remaining = math.min(self.maxfollowtime or 0, remaining)
    self.targettime = GetTime() + remaining
    self.inst:PushEvent("gainloyalty", { leader = self.leader })
    stay_for(self, remaining)
end

function Follower:CancelLoyaltyTask()
    self.targettime = nil
    Kit.cancel(self, "task")
end

function Follower:StopFollowing()
    if self.neverexpire or not self.inst:IsValid() then return end
    self.targettime = nil
    self.inst:PushEvent("loseloyalty", { leader = self.leader })
    self:SetLeader(nil)
end

local function remember_for(self, seconds)
    Kit.cancel(self, "cached_player_leader_task")
    self.cached_player_leader_timeleft = GetTime() + seconds
    self.cached_player_leader_task = self.inst:DoTaskInTime(seconds, function() self:ClearCachedPlayerLeader() end)
end

---Remembers a player who leaves, to follow them again if they return in time.
function Follower:CachePlayerLeader(userid, timeleft)
    userid = userid or (self.leader and self.leader:HasTag("player") and self.leader.userid)
    if not userid then return end
    if not self.cached_player_leader_userid then
        self.inst:ListenForEvent("ms_playerjoined", self.cached_player_join_fn, TheWorld)
        self.inst:ListenForEvent("ms_newplayerspawned", self.cached_new_player_spawned_fn, TheWorld)
    end
    self.cached_player_leader_userid = userid
    timeleft = timeleft or (self.targettime and self.targettime - GetTime())
    if timeleft then remember_for(self, timeleft) end
end

local function stop_waiting(self)
    Kit.cancel(self, "cached_player_leader_task")
    self.inst:RemoveEventCallback("ms_playerjoined", self.cached_player_join_fn, TheWorld)
    self.inst:RemoveEventCallback("ms_newplayerspawned", self.cached_new_player_spawned_fn, TheWorld)
end

function Follower:ClearCachedPlayerLeader()
    if not self.cached_player_leader_userid then return end
    stop_waiting(self)
    self.cached_player_leader_userid, self.cached_player_leader_timeleft = nil, nil
end

function Follower:LongUpdate(dt)
    if self.leader and self.task and self.targettime then
        local remaining = self.targettime - GetTime() - dt
        if remaining < 0 then self:SetLeader(nil) else stay_for(self, remaining) end
    end
    if self.cached_player_leader_task then
        local remaining = self.cached_player_leader_timeleft - GetTime() - dt
        if remaining < 0 then self:ClearCachedPlayerLeader() else remember_for(self, remaining) end
    end
end

function Follower:OnSave()
    local now, deadline = GetTime(), self.cached_player_leader_timeleft
    local data = { time = self.targettime and self.targettime > now and math.floor(self.targettime - now) or nil }
    if self.cached_player_leader_userid then
        data.cached_player_leader_userid = self.cached_player_leader_userid
        data.cached_player_leader_timeleft = deadline and math.floor(deadline - now)
    elseif self.leader and self.leader:HasTag("player") then
        data.cached_player_leader_userid, data.cached_player_leader_timeleft = self.leader.userid, data.time
    end
    return next(data) and data
end

function Follower:OnLoad(data)
    if data.time then self:AddLoyaltyTime(data.time) end
    if data.cached_player_leader_userid then
        self:CachePlayerLeader(data.cached_player_leader_userid, data.cached_player_leader_timeleft)
    end
end

function Follower:OnRemoveEntity()
    if self.hasitemsource then RemoveComponentInventoryItemSource(self, self.leader) end
end

---As in the game, the leader is not told, and goes on counting this entity.
function Follower:OnRemoveFromEntity()
    self:StopLeashing()
    self:OnRemoveEntity()
    if self.leader then self.inst:RemoveEventCallback("onremove", self.OnLeaderRemoved, self.leader) end
    Kit.cancel(self, "task")
    stop_waiting(self)
    self.inst:RemoveEventCallback("attacked", leave_attacking_leader)
end

function Follower:GetDebugString()
    local text = "led by " .. tostring(self.leader)
    if not self.targettime then return text end
    return text .. (" for %.2fs, %.0f%% loyal"):format(self.targettime - GetTime(), 100 * self:GetLoyaltyPercent())
end

return Follower
