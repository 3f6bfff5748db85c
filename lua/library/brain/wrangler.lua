--- Schedules every running brain: each is updating, waiting for a tick, or hibernating until it is woken.
---@class BrainWrangler
---@field instances table<Brain, table> the list that each one is on
BrainWrangler = Class(function(self)
    self.instances = {}
    self.updaters = {}
    self.tickwaiters = {}
    self.hibernaters = {}
    self._safe_updaters = {}
end)

BrainManager = BrainWrangler()

---@param list? table
---@return string
function BrainWrangler:NameList(list)
    local tick = table.reverselookup(self.tickwaiters, list)
    return list == nil and "no list" or list == self.updaters and "thinking" or list == self.hibernaters and "dormant"
        or tick and "due at tick " .. tick or "an unknown list"
end

---@param inst Brain
---@param list? table
function BrainWrangler:SendToList(inst, list)
    local current = self.instances[inst]
    if current == nil or current == list then return end
    current[inst] = nil
    if list then list[inst] = true end
    self.instances[inst] = list
end

---@param inst Brain
function BrainWrangler:AddInstance(inst)
    self.instances[inst], self.updaters[inst] = self.updaters, true
end

---@param inst Brain
function BrainWrangler:RemoveInstance(inst)
    self:SendToList(inst, nil)
    self.updaters[inst], self.hibernaters[inst] = nil, nil
end

---@param inst table an entity
function BrainWrangler:OnRemoveEntity(inst)
    if inst.brain and self.instances[inst.brain] then self:RemoveInstance(inst.brain) end
end

---@param inst Brain
function BrainWrangler:Wake(inst)
    if self.instances[inst] then self:SendToList(inst, self.updaters) end
end

---@param inst Brain
function BrainWrangler:Hibernate(inst)
    if self.instances[inst] then self:SendToList(inst, self.hibernaters) end
end

---@param inst Brain
---@param time_to_wait number seconds
function BrainWrangler:Sleep(inst, time_to_wait)
    local ticks = time_to_wait / GetTickTime()
    local tick = math.floor(GetTick() + (ticks == 0 and 1 or ticks))
    if tick > GetTick() then
        self.tickwaiters[tick] = self.tickwaiters[tick] or {}
        self:SendToList(inst, self.tickwaiters[tick])
    end
end

local function think(self, brain)
    brain:OnUpdate()
    local wait = brain:GetSleepTime()
    if not wait then
        self:Hibernate(brain)
    elseif wait > GetTickTime() then
        self:Sleep(brain, wait)
    end
end

---@param current_tick integer
function BrainWrangler:Update(current_tick)
    local updaters = self.updaters
    for brain in pairs(self.tickwaiters[current_tick] or {}) do
        updaters[brain], self.instances[brain] = true, updaters
    end
    self.tickwaiters[current_tick] = nil

    -- Thinking starts and stops other brains, so the pass runs over a snapshot.
    local due, count = self._safe_updaters, 0
    for brain in pairs(updaters) do
        count = count + 1
        due[count] = brain
    end
    for i = 1, count do
        local brain = due[i]
        due[i] = nil
        if self.instances[brain] and brain.inst.entity:IsValid() and not brain.inst:IsAsleep() then
            think(self, brain)
        end
    end
end
