--- Schedules every running stategraph: each is updating, waiting for a tick, or hibernating until something happens.
---@class StateGraphWrangler
---@field instances table<StateGraphInstance, table> the list that each one is on
StateGraphWrangler = Class(function(self)
    self.instances = {}
    self.updaters = {}
    self.tickwaiters = {}
    self.hibernaters = {}
    self.haveEvents = {}
end)

SGManager = StateGraphWrangler()

---@param inst StateGraphInstance
---@param list? table
function StateGraphWrangler:SendToList(inst, list)
    local current = self.instances[inst]
    if current then current[inst] = nil end
    if list then list[inst] = true end
    self.instances[inst] = list
end

---@param inst StateGraphInstance
---@param hibernate? boolean
function StateGraphWrangler:AddInstance(inst, hibernate)
    self:SendToList(inst, hibernate and self.hibernaters or self.updaters)
end

---@param inst StateGraphInstance
function StateGraphWrangler:RemoveInstance(inst)
    local current = self.instances[inst]
    if current then current[inst] = nil end
    self.instances[inst], self.haveEvents[inst] = nil, nil
end

---@param inst table an entity
function StateGraphWrangler:OnRemoveEntity(inst)
    if self.instances[inst.sg] then self:RemoveInstance(inst.sg) end
end

local function activate(self, inst)
    if self.instances[inst] then self:SendToList(inst, self.updaters) end
end

StateGraphWrangler.Wake = activate
StateGraphWrangler.OnSetTimeout = activate
SGManager.OnEnterNewState = activate

---@param inst StateGraphInstance
function StateGraphWrangler:Hibernate(inst)
    if self.instances[inst] then self:SendToList(inst, self.hibernaters) end
end

---@param inst StateGraphInstance
---@param time_to_wait number seconds
function StateGraphWrangler:Sleep(inst, time_to_wait)
    if not self.instances[inst] then return end
    local ticks = time_to_wait / GetTickTime()
    local tick = math.floor(GetTick() + (ticks == 0 and 1 or ticks)) + 1
    self.tickwaiters[tick] = self.tickwaiters[tick] or {}
    self:SendToList(inst, self.tickwaiters[tick])
end

---@param inst StateGraphInstance
---@return boolean running
function StateGraphWrangler:OnPushEvent(inst)
    if not self.instances[inst] then return false end
    self.haveEvents[inst] = true
    return true
end

local function reschedule(self, sg, wait)
    if not wait then
        self:Hibernate(sg)
    elseif wait > 0 then
        self:Sleep(sg, wait)
    else
        self:Wake(sg)
    end
end

---@param current_tick integer
function StateGraphWrangler:Update(current_tick)
    local due = self.updaters
    for sg in pairs(self.tickwaiters[current_tick] or {}) do
        due[sg], self.instances[sg] = true, due
    end
    self.tickwaiters[current_tick] = nil

    self.updaters = {}
    for sg in pairs(due) do
        if not sg.stopped and sg.inst:IsValid() then
            reschedule(self, sg, sg:Update())
        end
    end
    self:UpdateEvents()
end

--- Delivers buffered events. Those raised on the way, for a stategraph already served, wait for the next tick.
function StateGraphWrangler:UpdateEvents()
    local waiting = self.haveEvents
    if next(waiting) == nil then return end
    self.haveEvents = {}
    for sg in pairs(waiting) do
        sg:HandleEvents()
    end
end
