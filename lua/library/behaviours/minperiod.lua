--- Fails, without visiting its child, until `minperiod` seconds have passed since the child last succeeded.
--- Unless `immediate`, the wait also applies at the start.
---@class MinPeriod: BehaviourNode
---@overload fun(inst: table, minperiod: number, immediate: boolean, child: BehaviourNode): MinPeriod
MinPeriod = Class(BehaviourNode, function(self, inst, minperiod, immediate, child)
    BehaviourNode._ctor(self, "MinPeriod", { child })
    self.inst, self.minperiod = inst, minperiod
    if not immediate then self.lastsuccesstime = GetTime() end
end)

local function time_left(self)
    return self.lastsuccesstime and self.minperiod - (GetTime() - self.lastsuccesstime) or 0
end

function MinPeriod:DBString()
    local state = time_left(self) > 0 and ("due in %.2fs"):format(time_left(self)) or "due now"
    return ("%s, at most once in %.2fs"):format(state, self.minperiod)
end

function MinPeriod:Visit()
    if self.status == READY and time_left(self) > 0 then
        self.status = FAILED
        return
    end
    local child = self.children[1]
    child:Visit()
    self.status = child.status
    if child.status == SUCCESS then self.lastsuccesstime = GetTime() end
end
