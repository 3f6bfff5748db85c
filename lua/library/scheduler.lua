require("scheduler/periodic")
require("scheduler/threads")

local threads_made = 0

---A thread. It is in at most one of its scheduler's lists, under its guid.
---@class Task
local Task = Class(function(self, fn, id, param)
    self.guid, self.fn, self.id, self.param, self.co = threads_made, fn, id, param, coroutine.create(fn)
    threads_made = threads_made + 1
end)

---@param list? table
function Task:SetList(list)
    if self.list then self.list[self.guid] = nil end
    if list then list[self.guid] = self end
    self.list = list
end

function Task:__tostring()
    return "the thread " .. tostring(self.id)
end

---@class Scheduler
local Scheduler = Class(function(self, isstatic)
    self.isstatic = isstatic
    self:KillAll()
end)

function Scheduler:KillAll()
    self.tasks, self.running, self.waking, self.hibernating = {}, {}, {}, {}
    self.waitingfortick, self.attime = {}, {}
end

function Scheduler:__tostring()
    return ("%d of %d threads awake"):format(GetTableSize(self.running), GetTableSize(self.tasks))
end

local function list_at(lists, tick)
    local list = lists[tick]
    if not list then
        list = {}
        lists[tick] = list
    end
    return list
end

---@return Task
function Scheduler:AddTask(fn, id, param)
    local task = Task(fn, id, param)
    self.tasks[task.co] = task
    task:SetList(self.running)
    return task
end

---@param task Task
function Scheduler:KillTask(task)
    task:SetList(nil)
    if task.co then self.tasks[task.co], task.co = nil, nil end
end

---@param id any
function Scheduler:KillTasksWithID(id)
    for _, task in pairs(self.tasks) do
        if task.id == id then self:KillTask(task) end
    end
end

---@return Task?
function Scheduler:GetCurrentTask()
    return self.tasks[coroutine.running()]
end

-- Keeps a delay of a whole number of frames from rounding up to one more.
local ROUNDING_SLACK = 1e-4

---@param dt number seconds
---@return table<Periodic, true> list, integer tick
function Scheduler:GetListForTimeFromNow(dt)
    local ticks = math.ceil(dt / GetTickTime() - ROUNDING_SLACK)
    local tick = (self.isstatic and GetStaticTick() or GetTick()) + (ticks > 1 and ticks or 1)
    return list_at(self.attime, tick), tick
end

local function enlist(self, periodic, delay)
    periodic.list, periodic.nexttick = self:GetListForTimeFromNow(delay)
    periodic.list[periodic] = true
end

---@param period number
---@param fn function
---@param limit? integer how many times to run
---@param initialdelay? number
---@param id? any
---@return Periodic
function Scheduler:ExecutePeriodic(period, fn, limit, initialdelay, id, ...)
    local periodic = Periodic(fn, period, limit, id, nil, ...)
    enlist(self, periodic, initialdelay or period)
    return periodic
end

---@return Periodic
function Scheduler:ExecuteInTime(timefromnow, fn, id, ...)
    return self:ExecutePeriodic(timefromnow, fn, 1, nil, id, ...)
end

local NO_ARGUMENTS = { n = 0 }

local function fire(self, periodic)
    local arg = periodic.arg or NO_ARGUMENTS
    if periodic.fn then periodic.fn(unpack(arg, 1, arg.n)) end
    if periodic.limit then periodic.limit = periodic.limit - 1 end
    if not periodic.limit or periodic.limit > 0 then
        enlist(self, periodic, periodic.period)
        return
    end
    if periodic.onfinish then periodic.onfinish(periodic, true, unpack(arg, 1, arg.n)) end
    periodic:Cleanup()
end

---Wakes the threads and makes the calls that are due.
---@param tick integer
function Scheduler:OnTick(tick)
    local sleepers, due = self.waitingfortick[tick], self.attime[tick]
    if sleepers then
        for _, task in pairs(sleepers) do
            task:SetList(self.waking)
        end
        self.waitingfortick[tick] = nil
    end
    if due then
        for periodic in pairs(due) do
            due[periodic] = nil
            fire(self, periodic)
        end
        self.attime[tick] = nil
    end
end

local function resume(self, task)
    local co = task.co
    local ok, request, tick = coroutine.resume(co, task.param)
    if not ok or coroutine.status(co) == "dead" then self:KillTask(task) end
    if not ok then
        require("dstlab/host").rethrow()
    elseif task.co and request == HIBERNATE then
        task:SetList(self.hibernating)
    elseif task.co and request == SLEEP then
        task:SetList(list_at(self.waitingfortick, tick))
    end
end

---Gives each running thread its turn, oldest first.
function Scheduler:Run()
    for _, task in pairs(self.waking) do
        task:SetList(self.running)
    end
    if next(self.running) == nil then return end
    for _, guid in ipairs(sortedKeys(self.running)) do
        local task = self.running[guid]
        if task and task.co then resume(self, task) end
    end
end

scheduler = Scheduler()
staticScheduler = Scheduler(true)

---@param tick integer
function RunScheduler(tick)
    scheduler:OnTick(tick)
    scheduler:Run()
end

---@param tick integer
function RunStaticScheduler(tick)
    staticScheduler:OnTick(tick)
    staticScheduler:Run()
end
