local Kit = require("util/componentkit")

local HERDS, SMALL_HERD = { "herd" }, 4

---Sits on an unseen entity that stays at the middle of its members, who know it as their "herd" location.
---@class Herd
local Herd = Class(function(self, inst)
    Kit.assign(self,
        { inst = inst, members = {}, membercount = 0, maxsize = 12, updatepos = true, updateposincombat = false })
    self._onmemberkilled = function(member) self:RemoveMember(member) end
    self.task = inst:DoPeriodicTask(6 + math.random() * 2, function() self:OnUpdate() end)
end)

Kit.setters(Herd, {
    SetGatherRange = "gatherrange", SetUpdateRange = "updaterange", SetMaxSize = "maxsize", SetOnEmptyFn = "onempty",
    SetOnFullFn = "onfull", SetAddMemberFn = "addmember", SetRemoveMemberFn = "removemember",
})

function Herd:SetMemberTag(tag) self.membertag, self.membersearchtags = tag, tag and { "herdmember", tag } end
function Herd:IsFull() return self.membercount >= self.maxsize end

function Herd:GetDebugString()
    assert(self.membertag and (self.gatherrange or self.updaterange), "the herd needs its member tag and ranges")
    return ("members:%d membercount:%d"):format(GetTableSize(self.members), self.membercount)
end

local function watch(self, method, member)
    for _, event in ipairs({ "onremove", "death" }) do
        self.inst[method](self.inst, event, self._onmemberkilled, member)
    end
end

function Herd:AddMember(inst)
    if self.members[inst] then return end
    self.members[inst], self.membercount = true, self.membercount + 1
    watch(self, "ListenForEvent", inst)
    Kit.tell(inst, "knownlocations", "RememberLocation", "herd", self.inst:GetPosition())
    Kit.tell(inst, "herdmember", "SetHerd", self.inst)
    Kit.call(self.addmember, self.inst, inst)
    if self.membercount == self.maxsize then Kit.call(self.onfull, self.inst) end
end

function Herd:RemoveMember(inst)
    if not self.members[inst] then return end
    watch(self, "RemoveEventCallback", inst)
    Kit.tell(inst, "knownlocations", "RememberLocation", "herd", nil)
    Kit.tell(inst, "herdmember", "SetHerd", nil)
    Kit.call(self.removemember, self.inst, inst)
    self.members[inst], self.membercount = nil, self.membercount - 1
    if self.membercount == 0 then Kit.call(self.onempty, self.inst) end
end

local function in_gather_range(self, tags)
    if not self.gatherrange or self:IsFull() then return {} end
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return TheSim:FindEntities(x, y, z, self.gatherrange, tags)
end

function Herd:GatherNearbyMembers()
    for _, stray in ipairs(in_gather_range(self, self.membersearchtags)) do
        if self:IsFull() then return end
        if not (Kit.tell(stray, "knownlocations", "GetLocation", "herd") or Kit.is_dead(stray)) then
            self:AddMember(stray)
        end
    end
end

function Herd:MergeNearbyHerds()
    for _, other in ipairs(self.nomerging and {} or in_gather_range(self, HERDS)) do
        local theirs = other ~= self.inst and other.components.herd
        if theirs and theirs.membertag == self.membertag and theirs.membercount < SMALL_HERD
            and self.membercount + theirs.membercount <= self.maxsize then
            local members = Kit.members(theirs.members)
            other:Remove()
            for _, member in ipairs(members) do self:AddMember(member) end
        end
    end
end

local function follow_members(self)
    if not self.updaterange then return end
    local sum, count = Vector3(0, 0, 0), 0
    for _, member in ipairs(Kit.members(self.members)) do
        if not member.components.herdmember or (self.membertag and not member:HasTag(self.membertag)) then
            self:RemoveMember(member)
        elseif self.updatepos and (self.updateposincombat or Kit.tell(member, "combat", "HasTarget") == false)
            and self.inst:IsNear(member, self.updaterange) then
            sum, count = sum + member:GetPosition(), count + 1
        end
    end
    if count == 0 or not self.inst:IsValid() then return end
    local centre = Kit.call(self.updateposfn, self.inst) or Vector3(sum.x / count, 0, sum.z / count)
    self.inst.Transform:SetPosition(centre:Get())
end

function Herd:OnUpdate()
    self:GatherNearbyMembers()
    self:MergeNearbyHerds()
    follow_members(self)
    for member in pairs(self.members) do
        Kit.tell(member, "knownlocations", "RememberLocation", "herd", self.inst:GetPosition())
    end
end

function Herd:OnSave()
    local guids = next(self.members) and Kit.guids(self.members)
    return { members = guids }, guids
end

function Herd:LoadPostPass(newents, savedata)
    Kit.restore(newents, savedata.members, function(member) self:AddMember(member) end)
end

function Herd:OnRemoveEntity()
    for _, member in ipairs(Kit.members(self.members)) do self:RemoveMember(member) end
end

function Herd:OnRemoveFromEntity()
    Kit.cancel(self, "task")
    for member in pairs(self.members) do watch(self, "RemoveEventCallback", member) end
end

return Herd
