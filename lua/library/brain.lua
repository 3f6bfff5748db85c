require("class")
require("brain/wrangler")

--- Base class of every brain. A subclass builds `self.bt` in OnStart, and may define OnStop, DoUpdate and
--- OnInitializationComplete.
---@class Brain
---@field inst table set by EntityScript before the brain starts
---@field bt? BT
---@overload fun(): Brain
Brain = Class(function(self)
    self.behaviourqueue, self.events = {}, {}
    self.paused, self.stopped = false, true
end)

function Brain:__tostring()
    return ("--brain--\nsleep time: %.2f\n%s"):format(self:GetSleepTime() or 0, tostring(self.bt))
end

function Brain:_Start_Internal()
    if not self.stopped then return end
    if self.OnStart then self:OnStart() end
    self.stopped = false
    if not self.paused then BrainManager:AddInstance(self) end
    if self.OnInitializationComplete then self:OnInitializationComplete() end
    for _, postinit in ipairs(self.modpostinitfns or {}) do
        postinit(self)
    end
end

function Brain:_Stop_Internal()
    if self.stopped then return end
    if self.OnStop then self:OnStop() end
    if self.bt then self.bt:Stop() end
    self.stopped = true
    if not self.paused then BrainManager:RemoveInstance(self) end
end

---@param reason? string
function Brain:Start(reason)
    self.inst:RestartBrain(reason)
end

---@param reason? string
function Brain:Stop(reason)
    self.inst:StopBrain(reason)
end

--- Suspends thinking and keeps the tree as it is.
function Brain:Pause()
    if self.paused then return end
    self.paused = true
    if not self.stopped then BrainManager:RemoveInstance(self) end
end

function Brain:Resume()
    if not self.paused then return end
    self.paused = false
    if not self.stopped then BrainManager:AddInstance(self) end
end

function Brain:OnUpdate()
    if self.DoUpdate then self:DoUpdate() end
    if self.bt then self.bt:Update() end
end

--- Thinks on the next tick, however long the tree meant to sleep.
function Brain:ForceUpdate()
    if self.bt then self.bt:ForceUpdate() end
    BrainManager:Wake(self)
end

---@return number? seconds nil when nothing is running
function Brain:GetSleepTime()
    if self.bt == nil then return 0 end
    return self.bt:GetSleepTime()
end

---@param event string
---@param fn fun(data: any)
function Brain:AddEventHandler(event, fn)
    self.events[event] = fn
end

---@param event string
---@param data? any
function Brain:PushEvent(event, data)
    if self.events[event] then self.events[event](data) end
end
