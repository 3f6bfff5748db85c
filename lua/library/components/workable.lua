local Kit = require("util/componentkit")

-- Less than this is a rounding error, not work.
local LEAST_WORK = 0.01

local function refresh(self)
    local left, repairable = self.workleft or 0, self.inst.components.repairable
    if repairable then repairable:SetWorkRepairable(self.maxwork ~= nil and left < self.maxwork and self.workable) end
    if self.action then self.inst:AddOrRemoveTag(self.action.id .. "_workable", left > 0 and self.workable) end
end

---@class Workable
---@field action table?
---@field workleft number
---@field maxwork number -1 for no limit
local Workable = Class(function(self, inst)
    self.inst = inst
    self.workleft, self.maxwork = 10, -1
    self.workable, self.savestate = true, false
    self.action = ACTIONS.CHOP
end, nil, {
    workleft = refresh,
    maxwork = refresh,
    workable = refresh,
    action = function(self, _, previous)
        if previous then self.inst:RemoveTag(previous.id .. "_workable") end
        refresh(self)
    end,
})

Kit.setters(Workable, {
    SetWorkAction = "action", SetWorkable = "workable", SetOnWorkCallback = "onwork", SetOnFinishCallback = "onfinish",
    SetRequiresToughWork = "tough", SetShouldRecoilFn = "shouldrecoilfn", SetWorkMultiplierFn = "workmultiplierfn",
})
Kit.getters(Workable, { GetWorkAction = "action" })

function Workable:OnRemoveFromEntity()
    self.inst:RemoveTag("workrepairable")
    if self.action then self.inst:RemoveTag(self.action.id .. "_workable") end
end

function Workable:SetOnLoadFn(fn) self.onloadfn = type(fn) == "function" and fn or self.onloadfn end
function Workable:SetMaxWork(work) self.maxwork = math.max(1, work or 10) end
function Workable:GetWorkLeft() return self.workable and self.workleft or 0 end
function Workable:CanBeWorked() return self.workable and self.workleft > 0 end

function Workable:SetWorkLeft(work)
    self.workable = true
    self.workleft = math.clamp(work or 10, 1, self.maxwork > 0 and self.maxwork or math.huge)
end

function Workable:Destroy(destroyer)
    if self:CanBeWorked() then self:WorkedBy(destroyer, self.workleft) end
end

local function works_tough(worker, tool)
    return worker and worker:HasTag("toughworker") or tool and Kit.tell(tool, "tool", "CanDoToughWork")
end

---@return boolean recoil, number numworks the work that still gets done
function Workable:ShouldRecoil(worker, tool, numworks)
    local recoil, work = Kit.recoil(self, works_tough, worker, tool, numworks)
    return recoil, recoil and (work or 0) or work
end

---@param worker table
---@param numworks number? 1 by default
function Workable:WorkedBy(worker, numworks)
    local inventory = worker and worker.components.inventory
    local tool = inventory and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    self:WorkedBy_Internal(worker, (select(2, self:ShouldRecoil(worker, tool, numworks))))
end

function Workable:WorkedBy_Internal(worker, numworks)
    local inst = self.inst
    numworks = numworks or 1
    if self.workmultiplierfn then numworks = numworks * (self.workmultiplierfn(inst, worker, numworks) or 1) end
    if numworks > 0 then
        local left = self.workleft - numworks
        self.workleft = left >= LEAST_WORK and self.workleft > 1 and left or 0
    end
    self.lastworktime, self.lastworker = GetTime(), worker

    worker:PushEvent("working", { target = inst })
    inst:PushEvent("worked", { worker = worker, workleft = self.workleft })
    Kit.call(self.onwork, inst, worker, self.workleft, numworks)
    if self.workleft > 0 then return end

    local is_plant = inst:HasTag("plant") and not inst:HasTag("burnt")
        and not Kit.tell(inst, "diseaseable", "IsDiseased")
    local position = is_plant and inst:GetPosition()
    Kit.call(self.onfinish, inst, worker)
    inst:PushEvent("workfinished", { worker = worker })
    worker:PushEvent("finishedwork", { target = inst, action = self.action })
    if is_plant then TheWorld:PushEvent("plantkilled", { doer = worker, pos = position, workaction = self.action }) end
end

function Workable:OnSave() return self.savestate and { maxwork = self.maxwork, workleft = self.workleft } or {} end

function Workable:OnLoad(data)
    self.workleft, self.maxwork = data.workleft or self.workleft, data.maxwork or self.maxwork
    Kit.call(self.onloadfn, self.inst, data)
end

function Workable:GetDebugString()
    return ("workleft: %s maxwork: %s workable: %s"):format(self.workleft, self.maxwork, tostring(self.workable))
end

return Workable
