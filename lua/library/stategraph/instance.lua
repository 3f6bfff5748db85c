-- State tags that are mirrored as entity tags. Mods reach this table by its name, as an upvalue of GoToState.
local SGTagsToEntTags = {}
for tag in ([[attack autopredict boathopping busy dirt doing fishing flight hiding idle invisible lure moving nibble
    noattack nopredict pausepredict shouldautopausecontrollerinventory sleeping working]]):gmatch("%S+") do
    SGTagsToEntTags[tag] = true
end

local TIMEOUT_TOLERANCE = 0.0001

local function owns_entity_tags(inst)
    return TheWorld.ismastersim or inst.Network == nil
end

--- One entity's progress through a StateGraph: `inst.sg`.
---@class StateGraphInstance
---@field sg StateGraph
---@field inst table
---@field currentstate State
---@field laststate? State
---@field statemem table emptied at every change of state
---@field mem table kept across states
---@overload fun(stategraph: StateGraph, inst: table): StateGraphInstance
StateGraphInstance = Class(function(self, stategraph, inst)
    self.sg, self.inst = stategraph, inst
    self.tags, self.mem, self.statemem, self.bufferedevents = {}, {}, {}, {}
    self.timeinstate, self.statestarttime, self.lastupdatetime = 0, 0, 0
end)

---@param hibernate? boolean
function StateGraphInstance:Start(hibernate)
    if self.stopped then
        if self.OnStart then self:OnStart() end
        self.stopped = nil
        SGManager:AddInstance(self, hibernate)
    end
end

function StateGraphInstance:Stop()
    if not self.stopped then
        self:HandleEvents()
        if self.OnStop then self:OnStop() end
        self.stopped = true
        SGManager:RemoveInstance(self)
    end
end

---@return number seconds
function StateGraphInstance:GetTimeInState()
    return GetTime() - self.statestarttime
end

---@param statename string
---@return boolean
function StateGraphInstance:HasState(statename)
    return self.sg.states[statename] ~= nil
end

---@return boolean
function StateGraphInstance:InNewState()
    return self.laststate ~= self.currentstate
end

--- Leaves the current state and enters another. An unknown name is logged and changes nothing.
---@param statename string
---@param params? any passed to the state's onenter
function StateGraphInstance:GoToState(statename, params)
    local inst, state = self.inst, self.sg.states[statename]
    if state == nil then
        print(("%s: stategraph %s has no state named %s"):format(tostring(inst), self.sg.name, tostring(statename)))
        return
    end
    if self.currentstate and self.currentstate.onexit then
        self.currentstate.onexit(inst, statename)
    end

    local tags = {}
    for tag in pairs(state.tags or tags) do
        tags[tag] = true
    end
    self.tags, self.statemem = tags, {}
    if owns_entity_tags(inst) then
        local add, remove = inst.AddTag, inst.RemoveTag
        for tag in pairs(SGTagsToEntTags) do
            (tags[tag] and add or remove)(inst, tag)
        end
    end
    if not TheWorld.ismastersim then
        self.server_states = state.forward_server_states and self.server_states or state.server_states
    end

    self.laststate, self.currentstate = self.currentstate, state
    self.timeout, self.timeinstate = nil, 0
    self.timelineindex = state.timeline and 1 or nil
    if state.onenter then state.onenter(inst, params) end
    inst:PushEvent("newstate", { statename = statename })

    self.lastupdatetime = GetTime()
    self.statestarttime = self.lastupdatetime
    SGManager:OnEnterNewState(self)
end

---@param tag string
function StateGraphInstance:AddStateTag(tag)
    self.tags[tag] = true
    if SGTagsToEntTags[tag] and owns_entity_tags(self.inst) then self.inst:AddTag(tag) end
end

---@param tag string
function StateGraphInstance:RemoveStateTag(tag)
    self.tags[tag] = nil
    if SGTagsToEntTags[tag] and owns_entity_tags(self.inst) then self.inst:RemoveTag(tag) end
end

---@param tag string
---@return boolean
function StateGraphInstance:HasStateTag(tag)
    return self.tags[tag] == true
end

---@param ... string|string[] tags, or one list of them
---@return boolean
function StateGraphInstance:HasAnyStateTag(...)
    local first = ...
    for _, tag in ipairs(type(first) == "table" and first or { ... }) do
        if self.tags[tag] then return true end
    end
    return false
end

---@param time? number seconds until the state's ontimeout; nil cancels it
function StateGraphInstance:SetTimeout(time)
    SGManager:OnSetTimeout(self)
    self.timeout = time
end

---@param anims string[]
---@param loop? boolean
function StateGraphInstance:PlayRandomAnim(anims, loop)
    self.inst.AnimState:PlayAnimation(anims[math.random(#anims)], loop)
end

---@param event string
---@return boolean
function StateGraphInstance:IsListeningForEvent(event)
    return self.currentstate.events[event] ~= nil or self.sg.events[event] ~= nil
end

--- Buffers an event for the end of this tick's stategraph pass, noting the current state in `data.state`.
---@param event string
---@param data? table
function StateGraphInstance:PushEvent(event, data)
    data = data or {}
    data.state = self.currentstate.name
    table.insert(self.bufferedevents, { name = event, data = data })
end

function StateGraphInstance:ClearBufferedEvents()
    self.bufferedevents = {}
end

--- Offers an event to the current state at once, and then to the graph.
---@param eventname string
---@param data? table
function StateGraphInstance:HandleEvent(eventname, data)
    data = data or {}
    if self.currentstate and self.currentstate:HandleEvent(self, eventname, data) then return end
    local handler = self.sg.events[eventname]
    if handler then handler.fn(self.inst, data) end
end

function StateGraphInstance:HandleEvents()
    assert(self.currentstate, "a stategraph cannot handle events before it has entered a state")
    local queue, handled = self.inst:IsValid() and self.bufferedevents, 0
    while queue and queue[handled + 1] do
        handled = handled + 1
        self:HandleEvent(queue[handled].name, queue[handled].data)
        -- A handler cleared the queue: what is in the new one waits for the next call.
        if queue ~= self.bufferedevents then return end
    end
    self:ClearBufferedEvents()
end

--- Advances the timeout, the timeline and onupdate. Time left over after a timeline event that changes state
--- is spent in the new state.
---@param dt number
function StateGraphInstance:UpdateState(dt)
    local state = self.currentstate
    if state == nil then return end
    self.timeinstate = self.timeinstate + dt

    if self.timeout then
        self.timeout = self.timeout - dt
        if self.timeout <= TIMEOUT_TOLERANCE then
            self.timeout = nil
            if state.ontimeout then
                state.ontimeout(self.inst)
                if self.currentstate ~= state then return end
            end
        end
    end

    while self.timelineindex do
        local index, elapsed = self.timelineindex, self.timeinstate
        local event = state.timeline[index]
        if event == nil or event.time > elapsed then break end
        self.timelineindex = index < #state.timeline and index + 1 or nil
        event.fn(self.inst)
        if self.currentstate ~= state or self.timeinstate < elapsed then
            return self:Update(elapsed - event.time)
        end
    end

    if state.onupdate then state.onupdate(self.inst, dt) end
end

---@return number? wait seconds until the next update is needed; nil when only an event can change anything
function StateGraphInstance:Update()
    local now = GetTime()
    local dt = now - (self.lastupdatetime or now)
    self.lastupdatetime = now
    self:UpdateState(dt)

    local state = self.currentstate
    if state.onupdate then return 0 end
    local event = self.timelineindex and state.timeline[self.timelineindex]
    local until_event = event and event.time - self.timeinstate
    if until_event and self.timeout then
        return math.min(until_event, self.timeout)
    end
    return until_event or self.timeout
end

--- Makes the next update cover `time` extra seconds.
---@param time number
function StateGraphInstance:FastForward(time)
    self.lastupdatetime = self.lastupdatetime - time
end

--- On a predicting client: whether the server has reached one of the states that this one stands for.
---@return boolean
function StateGraphInstance:ServerStateMatches()
    local classified = self.inst.player_classified
    if classified == nil then return false end
    local current = classified.currentstate:value()
    return self.server_states[current]
end

---@return table
function StateGraphInstance:GetDebugTable()
    return {
        name = self.sg.name,
        current = self.currentstate and self.currentstate.name,
        ticks = math.floor(self:GetTimeInState() / FRAMES),
        tags = shallowcopy(self.tags),
        statemem = shallowcopy(self.statemem),
    }
end

function StateGraphInstance:__tostring()
    local tags = {}
    for tag in pairs(self.tags) do
        tags[#tags + 1] = tostring(tag) .. ","
    end
    return ('sg="%s", state="%s", time=%.2f, tags = "%s"'):format(
        self.sg.name, self.currentstate.name, self:GetTimeInState(), table.concat(tags))
end
