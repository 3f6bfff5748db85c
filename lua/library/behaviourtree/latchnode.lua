--- Lets its child start at most once every `latchduration` seconds, and fails in between.
---@class LatchNode: BehaviourNode
---@overload fun(inst: table, latchduration: number|(fun(inst: table): number), child: BehaviourNode): LatchNode
LatchNode = Class(BehaviourNode, function(self, inst, latchduration, child)
    BehaviourNode._ctor(self, "Latch (" .. tostring(latchduration) .. ")", { child })
    self.inst, self.latchduration = inst, latchduration
    self.currentlatchduration, self.lastlatchtime = 0, -math.huge
end)

function LatchNode:Visit()
    if self.status == READY then
        local now = GetTime()
        if now <= self.lastlatchtime + self.currentlatchduration then
            self.status = FAILED
            return
        end
        self.lastlatchtime = now
        self.currentlatchduration = FunctionOrValue(self.latchduration, self.inst)
    elseif self.status ~= RUNNING then
        return
    end
    self.children[1]:Visit()
    self.status = self.children[1].status
end
