local Kit = require("util/componentkit")

local ITEM, OBSTACLE, FALLING = 1, 2, 3
local STATE_NAMES = { "ITEM", "OBSTACLE", "FALLING" }
local HEIGHT, CHECK_PERIOD = 2, 0.5

---Something heavy that blocks the way where it stands, and is an ordinary item while it is carried.
---@class HeavyObstaclePhysics
local HeavyObstaclePhysics = Class(function(self, inst)
    self.inst = inst
end)

local function enter(self, state)
    if self.physicsstate == state then return end
    self.physicsstate = state
    if self.onphysicsstatechangedfn then self.onphysicsstatechangedfn(self.inst, STATE_NAMES[state]) end
end

local function set_radius(self, radius)
    self.currentradius = radius
    self.inst.Physics:SetCapsule(radius, HEIGHT)
end

-- A dropped obstacle lets characters through until they have all stepped clear of it.
local function harden_when_clear(inst, self)
    local x, y, z = inst.Transform:GetWorldPosition()
    local reach = self.maxradius + MAX_PHYSICS_RADIUS
    for _, other in ipairs(TheSim:FindEntities(x, y, z, reach, { "character", "locomotor" }, { "INLIMBO" })) do
        if other ~= inst and inst:IsNear(other, self.maxradius + other:GetPhysicsRadius(0)) then return end
    end
    Kit.cancel(self, "task")
    self.ischaracterpassthrough = nil
    inst.Physics:CollidesWith(COLLISION.CHARACTERS)
end

local function become_item(inst)
    local self = inst.components.heavyobstaclephysics
    Kit.cancel(self, "task")
    if self.onchangetoitemfn then self.onchangetoitemfn(inst) end
    inst.Physics:SetCollisionGroup(COLLISION.ITEMS)
    inst.Physics:SetMass(1)
    inst.Physics:SetCollisionMask(COLLISION.WORLD, COLLISION.OBSTACLES, COLLISION.SMALLOBSTACLES)
    enter(self, ITEM)
end

local function settle(inst, self)
    local x, _, z = inst.Transform:GetWorldPosition()
    Kit.cancel(self, "task")
    inst.Physics:SetMass(0)
    inst.Physics:SetCollisionGroup(self.issmall and COLLISION.SMALLOBSTACLES or COLLISION.OBSTACLES)
    inst.Physics:SetCollisionMask(COLLISION.ITEMS, COLLISION.GIANTS)
    set_radius(self, self.maxradius)
    inst.Physics:Teleport(x, 0, z)
    self.ischaracterpassthrough = true
    self.task = inst:DoPeriodicTask(CHECK_PERIOD, harden_when_clear, 0, self)
    enter(self, OBSTACLE)
end

local function become_obstacle(inst, self)
    Kit.call(self.onchangetoobstaclefn, inst)
    settle(inst, self)
end

-- It falls as an item first.
local function on_dropped(inst)
    local self = inst.components.heavyobstaclephysics
    Kit.call(self.onchangetoobstaclefn, inst)
    Kit.cancel(self, "task")
    if self.physicsstate ~= OBSTACLE then self.task = inst:DoTaskInTime(CHECK_PERIOD, settle, self) end
end

local function relay(callback, change)
    return function(inst)
        local self = inst.components.heavyobstaclephysics
        if self[callback] then self[callback](inst) end
        change(inst, self)
    end
end

local LISTENERS = {
    onputininventory = become_item,
    ondropped = on_dropped,
    startfalling = relay("onstartfallingfn", function(inst, self)
        Kit.cancel(self, "task")
        inst.Physics:SetCollisionGroup(COLLISION.ITEMS)
        inst.Physics:SetMass(1)
        inst.Physics:ClearCollisionMask()
        enter(self, FALLING)
    end),
    stopfalling = relay("onstopfallingfn", become_obstacle),
    startpushing = relay("onstartpushingfn", become_item),
    stoppushing = relay("onstoppushingfn", function(inst, self)
        local item = inst.components.inventoryitem
        if not (item and item:IsHeld()) then become_obstacle(inst, self) end
    end),
}

local function listen(self, ...)
    for _, event in ipairs({ ... }) do
        self.inst:ListenForEvent(event, LISTENERS[event])
    end
end

---@param radius number
function HeavyObstaclePhysics:SetRadius(radius)
    self.maxradius, self.currentradius, self.physicsstate = radius, radius, OBSTACLE
    listen(self, "onputininventory", "ondropped")
end

function HeavyObstaclePhysics:OnRemoveFromEntity()
    for event, listener in pairs(LISTENERS) do
        self.inst:RemoveEventCallback(event, listener)
    end
end

function HeavyObstaclePhysics:ForceDropPhysics()
    become_item(self.inst)
    on_dropped(self.inst)
end

function HeavyObstaclePhysics:OnSave()
    return self.deprecated_floating_exploit and { deprecated_floating_exploit = true } or nil
end

function HeavyObstaclePhysics:OnLoad(data)
    if data and data.deprecated_floating_exploit then self.deprecated_floating_exploit = true end
end

function HeavyObstaclePhysics:MakeSmallObstacle() self.issmall = true end
function HeavyObstaclePhysics:AddFallingStates() listen(self, "startfalling", "stopfalling") end
function HeavyObstaclePhysics:AddPushingStates() listen(self, "startpushing", "stoppushing") end

for setter in ([[SetOnPhysicsStateChangedFn SetOnChangeToItemFn SetOnChangeToObstacleFn SetOnStartFallingFn
    SetOnStopFallingFn Setonstartpushingfn Setonstoppushingfn]]):gmatch("%S+") do
    local field = setter:sub(#"Set" + 1):lower()
    HeavyObstaclePhysics[setter] = function(self, fn) self[field] = fn end
end

---@return "ITEM"|"OBSTACLE"|"FALLING"
function HeavyObstaclePhysics:GetPhysicsState() return STATE_NAMES[self.physicsstate] end
---@return boolean
function HeavyObstaclePhysics:IsItem() return self.physicsstate == ITEM end
---@return boolean
function HeavyObstaclePhysics:IsObstacle() return self.physicsstate == OBSTACLE end
---@return boolean
function HeavyObstaclePhysics:IsFalling() return self.physicsstate == FALLING end

return HeavyObstaclePhysics
