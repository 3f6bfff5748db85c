local EntityScript = {}

local function release(task, _, inst)
    if inst.pendingtasks then inst.pendingtasks[task] = nil end
end

local function own(inst, task)
    inst.pendingtasks = inst.pendingtasks or {}
    inst.pendingtasks[task] = true
    task.onfinish = release
    return task
end

---@param time number seconds
---@param fn fun(inst: EntityScript, ...: any)
---@return Periodic
function EntityScript:DoTaskInTime(time, fn, ...)
    return own(self, scheduler:ExecuteInTime(time, fn, self.GUID, self, ...))
end

---@param time number seconds between calls
---@param fn fun(inst: EntityScript, ...: any)
---@param initialdelay? number
---@return Periodic
function EntityScript:DoPeriodicTask(time, fn, initialdelay, ...)
    return own(self, scheduler:ExecutePeriodic(time, fn, nil, initialdelay, self.GUID, self, ...))
end

---Like DoTaskInTime, on the clock that runs while the server is paused.
---@return Periodic
function EntityScript:DoStaticTaskInTime(time, fn, ...)
    return own(self, staticScheduler:ExecuteInTime(time, fn, self.GUID, self, ...))
end

---@return Periodic
function EntityScript:DoStaticPeriodicTask(time, fn, initialdelay, ...)
    return own(self, staticScheduler:ExecutePeriodic(time, fn, nil, initialdelay, self.GUID, self, ...))
end

---@param time number
---@param event string
---@param data? any
---@return Periodic
function EntityScript:PushEventInTime(time, event, data)
    return self:DoTaskInTime(time, function() self:PushEvent(event, data) end)
end

function EntityScript:CancelAllPendingTasks()
    for task in pairs(self.pendingtasks or {}) do
        task:Cancel()
    end
    self.pendingtasks = nil
end

---@param time number
---@return { start: number, time: number }
function EntityScript:GetTaskInfo(time)
    return { start = GetTime(), time = time }
end

---@param taskinfo { start: number, time: number }
---@return number seconds at least 1
function EntityScript:TimeRemainingInTask(taskinfo)
    return math.max(1, taskinfo.start + taskinfo.time - GetTime())
end

---@return Periodic task, table taskinfo
function EntityScript:ResumeTask(time, fn, ...)
    return self:DoTaskInTime(time, fn, ...), self:GetTaskInfo(time)
end

---@param fn function
---@return Task
function EntityScript:StartThread(fn)
    return StartThread(fn, self.GUID)
end

---Stops this entity's threads.
function EntityScript:KillTasks()
    KillThreadsWithID(self.GUID)
end

---@param name string
function EntityScript:RunScript(name)
    LoadScript(name)(self)
end

return EntityScript
