-- What a thread calls to wait, and what others call to start and stop it.

HIBERNATE, SLEEP = "hibernate", "sleep"

local function current_task()
    return scheduler:GetCurrentTask() or staticScheduler:GetCurrentTask()
end

local function start(on, fn, id, param)
    local parent = id == nil and on:GetCurrentTask()
    return on:AddTask(fn, parent and parent.id or id, param)
end

---@param fn fun(param: any)
---@param id? any inherited from the running thread
---@param param? any
---@return Task
function StartThread(fn, id, param)
    return start(scheduler, fn, id, param)
end

---@type fun(fn: function, id?: any, param?: any): Task
function StartStaticThread(fn, id, param)
    return start(staticScheduler, fn, id, param)
end

---Waits until the next tick.
function Yield()
    coroutine.yield()
end

---Waits until WakeTask.
function Hibernate()
    coroutine.yield(HIBERNATE)
end

---@param time number seconds
function Sleep(time)
    local static = staticScheduler:GetCurrentTask()
    local due = math.ceil(((static and GetStaticTime() or GetTime()) + time) / GetTickTime())
    if due > (static and GetStaticTick() or GetTick()) then
        coroutine.yield(SLEEP, due)
    else
        coroutine.yield()
    end
end

local function owner_of(task)
    return staticScheduler.tasks[task.co] and staticScheduler or scheduler
end

---@param task? Task
function WakeTask(task)
    if task then task:SetList(owner_of(task).running) end
end

function Wake()
    WakeTask(current_task())
end

---@param task Task
function KillThread(task)
    owner_of(task):KillTask(task)
end

---@param id any
function KillThreadsWithID(id)
    scheduler:KillTasksWithID(id)
    staticScheduler:KillTasksWithID(id)
end

function StopAllThreads()
    scheduler:KillAll()
    staticScheduler:KillAll()
end
