local show = require("support/show")

local inst, start = CreateEntity(), GetTick()
local function note(what, ...) show(("%03d %s"):format(GetTick() - start, what), ...) end

local delays = {}
for i, delay in ipairs({ -1, 0, 0.01, FRAMES, 2 * FRAMES, 0.05, 0.1, 7 / 30, 0.999, 31 / 30, 3.00005 * FRAMES }) do
    delays[i] = inst:DoTaskInTime(delay, function() end).nexttick - start
end
show("ticks to wait", delays)
show.try("no delay", inst.DoTaskInTime, inst, nil, print)

local task = inst:DoTaskInTime(0.2, function(...) note("arguments", ...) end, 1, nil, 3)
show("pending", inst.pendingtasks[task], GetTaskRemaining(task), task.period, task.limit)
local limited = scheduler:ExecutePeriodic(0.3, function(word) note(word) end, 2, 0.1, "id", "twice")
limited.onfinish = function(_, completed, word) note("finished", completed, word) end
local cancelled = scheduler:ExecuteInTime(1, print)
cancelled.onfinish = function(_, completed) note("cancelled", completed) end
cancelled:Cancel()
inst:ListenForEvent("later", function(_, data) note("event", data) end)
inst:PushEventInTime(0.5, "later", 7)
inst:DoStaticTaskInTime(0.6, function() note("static") end)

local sleeper = inst:StartThread(function()
    note("thread")
    Yield()
    note("yielded")
    Hibernate()
    note("woken")
    StartThread(function()
        Sleep(5)
        note("child outlives its entity's threads")
    end)
    Sleep(0.25)
    note("slept")
    inst:KillTasks()
    Yield()
    note("killed thread goes on")
end)
Lab.step(25)
WakeTask(sleeper)
Lab.step(200)
show("left", inst.pendingtasks)

start = GetTick()
local timer = inst:AddComponent("timer")
inst:ListenForEvent("timerdone", function(_, data) note("timerdone", data, timer:TimerExists(data.name)) end)
timer:StartTimer("egg", 1)
timer:StartTimer("egg", 9)
timer:StartTimer("held", 2, true)
Lab.step(15)
show("half", timer:GetTimeLeft("egg"), timer:GetTimeElapsed("egg"), timer:IsPaused("held"), timer:IsPaused("none"))
show("saved", timer:OnSave())
timer:SetTimeLeft("egg", 0.2)
timer:LongUpdate(0.1)
show("resumed", timer:ResumeTimer("held"), timer:GetTimeLeft("held"))
Lab.step(90)
show("saved", timer:OnSave())
