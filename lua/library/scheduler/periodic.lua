---A call that the scheduler makes later, once or again and again.
---@class Periodic
---@field onfinish? fun(task: Periodic, completed: boolean, ...: any)
Periodic = Class(function(self, fn, period, limit, id, nexttick, ...)
    self.fn, self.period, self.limit, self.id, self.nexttick = fn, period, limit, id, nexttick
    local count = select("#", ...)
    if count > 0 then self.arg = { n = count, ... } end
end)

---Drops the task without telling `onfinish`.
function Periodic:Cleanup()
    if self.list then self.list[self] = nil end
    self.limit = 0
    self.list, self.fn, self.arg, self.nexttick, self.onfinish = nil, nil, nil, nil, nil
end

function Periodic:Cancel()
    local onfinish, arg = self.onfinish, self.arg or { n = 0 }
    self:Cleanup()
    if onfinish then onfinish(self, false, unpack(arg, 1, arg.n)) end
end

---@return number? time nil when it will not run again
function Periodic:NextTime()
    return self.nexttick and GetTimeForTick(self.nexttick)
end

function Periodic:__tostring()
    return ("a task of %s, every %gs"):format(tostring(self.id), self.period)
end
