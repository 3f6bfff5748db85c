local class_updates, class_long_updates = {}, {}

---@param classname string
---@param fn fun(dt: number) called once a tick
function RegisterStaticComponentUpdate(classname, fn)
    class_updates[classname] = fn
end

---@param classname string
---@param fn fun(dt: number)
function RegisterStaticComponentLongUpdate(classname, fn)
    class_long_updates[classname] = fn
end

local function admit(newcomers, members)
    for guid, inst in pairs(newcomers) do
        members[guid], newcomers[guid] = inst, nil
    end
end

local function retire_stopped()
    for component, inst in pairs(StopUpdatingComponents) do
        StopUpdatingComponents[component] = nil
        inst:StopUpdatingComponent_Deferred(component)
    end
end

local function update_components(members, field, method, dt)
    local stopped = method ~= "OnWallUpdate" and StopUpdatingComponents
    for _, inst in pairs(members) do
        local components = inst[field]
        if components then
            for component in pairs(components) do
                local update = component[method]
                if update and not (stopped and stopped[component]) then update(component, dt) end
            end
        end
    end
end

---Runs every frame, paused or not.
---@param dt number
function WallUpdate(dt)
    HandleRPCQueue()
    update_components(WallUpdatingEnts, "wallupdatecomponents", "OnWallUpdate", dt)
    admit(NewWallUpdatingEnts, WallUpdatingEnts)
    if TheCamera then TheCamera:Update(dt) end
    if TheInput then TheInput:OnUpdate() end
    if TheFrontEnd then TheFrontEnd:Update(dt) end
end

---@param dt number
function PostUpdate(dt)
    local emitters, loopers = package.loaded.emitters, package.loaded["components/updatelooper"]
    if emitters then EmitterManager:PostUpdate() end
    if loopers then UpdateLooper_PostUpdate() end
end

---@param dt number
function PostPhysicsWallUpdate(dt)
    local platforms = TheWorld and TheWorld.components.walkableplatformmanager
    if platforms then platforms:PostUpdate(dt) end
end

local last_static_tick, last_tick = -1, -1

---@param dt number
function StaticUpdate(dt)
    local now = GetStaticTick()
    if now <= last_static_tick then return end
    for tick = last_static_tick + 1, now do
        RunStaticScheduler(tick)
    end
    last_static_tick = now
    TickRPCQueue()
    if TheNet:IsServerPaused() then
        update_components(StaticUpdatingEnts, "updatestaticcomponents", "OnStaticUpdate", 0)
        admit(NewStaticUpdatingEnts, StaticUpdatingEnts)
        SGManager:UpdateEvents()
    end
end

---One tick of the world: tasks and threads, then components, stategraphs and brains.
---@param dt number
function Update(dt)
    local now = GetTick()
    if now <= last_tick then return end
    for tick = last_tick + 1, now do
        RunScheduler(tick)
    end
    for _, update in pairs(class_updates) do
        update(dt)
    end
    update_components(UpdatingEnts, "updatecomponents", "OnUpdate", dt)
    admit(NewUpdatingEnts, UpdatingEnts)
    retire_stopped()
    for tick = last_tick + 1, now do
        SGManager:Update(tick)
        BrainManager:Update(tick)
    end
    last_tick = now
end

ExecutingLongUpdate = false

local function travels_with_player(inst)
    local item, follower = inst.components.inventoryitem, inst.components.follower
    local master = item and item:GetGrandOwner() or follower and follower.leader
    return inst:HasTag("player") or master ~= nil and master ~= inst and travels_with_player(master)
end

---Skips time, as sleeping through a night does.
---@param dt number
---@param ignore_player? boolean spare the players, what they carry and their followers
function LongUpdate(dt, ignore_player)
    ExecutingLongUpdate = true
    for _, update in pairs(class_long_updates) do
        update(dt)
    end
    for _, guid in ipairs(sortedKeys(Ents)) do
        local inst = Ents[guid]
        if inst and not (ignore_player and travels_with_player(inst)) then inst:LongUpdate(dt) end
    end
    ExecutingLongUpdate = false
end
