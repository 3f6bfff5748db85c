require("class")
require("brain/wrangler")

--- Decides what an entity does. A subclass builds `bt` in its `OnStart`.
---@class Brain
---@field inst? EntityScript
---@field bt? BT
---@field modpostinitfns? fun(brain: Brain)[]
Brain = Class(function(self)
    self.stopped, self.paused, self.events, self.behaviourqueue = true, false, {}, {}
end)

local function hook(self, name)
    if self[name] then self[name](self) end
end

-- The manager has a brain exactly while it is neither stopped nor paused.
local function set_halt(self, field, halted)
    local was_idle = self.stopped or self.paused
    self[field] = halted
    local idle = self.stopped or self.paused
    if idle and not was_idle then BrainManager:RemoveInstance(self) end
    if was_idle and not idle then BrainManager:AddInstance(self) end
end

function Brain:_Start_Internal()
    if not self.stopped then return end
    hook(self, "OnStart")
    set_halt(self, "stopped", false)
    hook(self, "OnInitializationComplete")
    for _, postinit in pairs(self.modpostinitfns or {}) do postinit(self) end
end

function Brain:_Stop_Internal()
    if self.stopped then return end
    hook(self, "OnStop")
    if self.bt then self.bt:Stop() end
    set_halt(self, "stopped", true)
end

function Brain:Pause() set_halt(self, "paused", true) end
function Brain:Resume() set_halt(self, "paused", false) end

---@param reason? string
function Brain:Start(reason)
    if self.inst then self.inst:RestartBrain(reason) end
end

---@param reason? string
function Brain:Stop(reason)
    if self.inst then self.inst:StopBrain(reason) end
end

function Brain:OnUpdate()
    if self.DoUpdate then self:DoUpdate() end
    if self.bt then self.bt:Update() end
end

function Brain:ForceUpdate()
    if self.bt then self.bt:ForceUpdate() end
    BrainManager:Wake(self)
end

---@return number? seconds nil until something wakes it
function Brain:GetSleepTime() return not self.bt and 0 or self.bt:GetSleepTime() end

---@param event string
---@param fn fun(data: any) replaces the event's earlier handler
function Brain:AddEventHandler(event, fn) self.events[event] = fn end

---@param event string
function Brain:PushEvent(event, data)
    if self.events[event] then self.events[event](data) end
end

function Brain:__tostring()
    local rest = self:GetSleepTime()
    return ("thinks again %s\n%s"):format(rest and ("in %.2fs"):format(rest) or "when woken", tostring(self.bt or ""))
end
