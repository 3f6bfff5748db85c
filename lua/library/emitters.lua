---Calls each particle emitter's function once a tick, while its entity is awake.
---@class EmitterManagerClass
EmitterManagerClass = Class(function(self)
    self.awakeEmitters = { limitedLifetimes = {}, infiniteLifetimes = {} }
    self.sleepingEmitters = { limitedLifetimes = {}, infiniteLifetimes = {} }
end)

---@param inst EntityScript
---@param lifetime? number seconds, after which the entity is removed
---@param update function
function EmitterManagerClass:AddEmitter(inst, lifetime, update)
    local emitters = inst.entity:IsAwake() and self.awakeEmitters or self.sleepingEmitters
    local kind = lifetime and "limitedLifetimes" or "infiniteLifetimes"
    emitters[kind][inst] = { lifetime = lifetime, updateFunc = update }
    inst.emitter = inst
    inst:ListenForEvent("onremove", function() self:RemoveEmitter(inst) end)
end

local function move(inst, from, to)
    for kind, emitters in pairs(from) do
        if to and emitters[inst] then to[kind][inst] = emitters[inst] end
        emitters[inst] = nil
    end
end

---@param inst EntityScript
function EmitterManagerClass:RemoveEmitter(inst)
    move(inst, self.awakeEmitters)
    move(inst, self.sleepingEmitters)
end

---@param inst EntityScript
function EmitterManagerClass:Hibernate(inst) move(inst, self.awakeEmitters, self.sleepingEmitters) end
---@param inst EntityScript
function EmitterManagerClass:Wake(inst) move(inst, self.sleepingEmitters, self.awakeEmitters) end

function EmitterManagerClass:PostUpdate()
    if TheNet:IsServerPaused() then return end
    for _, emitter in pairs(MergeMaps(self.awakeEmitters.limitedLifetimes, self.awakeEmitters.infiniteLifetimes)) do
        emitter.updateFunc()
    end
    local limited = MergeMaps(self.awakeEmitters.limitedLifetimes, self.sleepingEmitters.limitedLifetimes)
    for inst, emitter in pairs(limited) do
        emitter.lifetime = emitter.lifetime - GetTickTime()
        if emitter.lifetime <= 0 then inst:Remove() end
    end
end

EmitterManager = EmitterManagerClass()

---@return number random from -1 to 1
function UnitRand()
    return math.random() * 2 - 1
end

local function on_circle(radius)
    local angle = math.random() * TWOPI
    return radius * math.cos(angle), radius * math.sin(angle)
end

---@alias EmitterShape fun(radius: number): fun(): number, number, number?

---@type EmitterShape
function CreateDiscEmitter(radius)
    return function() return UnitRand() * radius, UnitRand() * radius end
end

---@type EmitterShape
function CreateCircleEmitter(radius)
    return function() return on_circle(radius * math.sqrt(math.random())) end
end

---@type EmitterShape
function CreateRingEmitter(radius)
    return function() return on_circle(radius) end
end

---@type EmitterShape
function CreateSphereEmitter(radius)
    return function()
        local height = UnitRand()
        local x, y = on_circle(radius * math.sqrt(1 - height * height))
        return x, y, radius * height
    end
end

---@return fun(): number, number, number
function CreateBoxEmitter(x_min, y_min, z_min, x_max, y_max, z_max)
    return function()
        return GetRandomMinMax(x_min, x_max), GetRandomMinMax(y_min, y_max), GetRandomMinMax(z_min, z_max)
    end
end
