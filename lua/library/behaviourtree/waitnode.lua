--- Runs for a time, then succeeds. The tree keeps updating every tick meanwhile.
---@class WaitNode: BehaviourNode
---@overload fun(time: number|fun(): number): WaitNode
WaitNode = Class(BehaviourNode, function(self, time)
    BehaviourNode._ctor(self, "Wait")
    self.wait_time = time
end)

function WaitNode:DBString()
    return ("%.2f"):format(self.wake_time - GetTime())
end

function WaitNode:Visit()
    local now = GetTime()
    if self.status ~= RUNNING then
        self.wake_time = now + FunctionOrValue(self.wait_time)
    end
    self.status = now >= self.wake_time and SUCCESS or RUNNING
end
