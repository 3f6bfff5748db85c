-- How a dropped item falls, comes to rest and sinks.

local HEAD_START = 0.01

local function sink(inst)
    if not inst.components.inventoryitem:ShouldSink() then return end
    local x, y, z = inst.Transform:GetWorldPosition()
    if inst.components.inventory then inst.components.inventory:DropEverything() end
    if inst.components.container then inst.components.container:DropEverything() end
    if inst:HasAnyTag("irreplaceable", "shoreonsink") then
        local shore_x, shore_y, shore_z = FindRandomPointOnShoreFromOcean(x, y, z)
        inst.Transform:SetPosition(shore_x or 0, shore_y or 0, shore_z or 0)
    else
        inst:Remove()
    end
end

local InventoryItem = {}

---@param randomdir boolean? scatter it, rather than let it hop in place
---@param speedmult number?
function InventoryItem:DoDropPhysics(x, y, z, randomdir, speedmult)
    local inst, physics = self.inst, self.inst.Physics
    self:SetLanded(self.nobounce and true or false, not self.nobounce)
    if physics == nil then
        inst.Transform:SetPosition(x, y, z)
        return
    end
    local heavy = inst:HasTag("heavy")
    y = self.nobounce and y or y + (heavy and 0.5 or 1)
    if randomdir then
        local speed = ((heavy and 1 or 2) + math.random()) * (speedmult or 1)
        local angle = math.random() * 2 * PI
        local dx, dz = math.cos(angle), -math.sin(angle)
        physics:Teleport(x + dx * HEAD_START, y, z + dz * HEAD_START)
        physics:SetVel(speed * dx, self.nobounce and 0 or speed * 3, speed * dz)
    else
        physics:Teleport(x, y, z)
        physics:SetVel(0, self.nobounce and 0 or heavy and 2.5 or 5, 0)
    end
end

---@param should_poll_for_landing boolean? watch the item until it comes to rest
function InventoryItem:SetLanded(is_landed, should_poll_for_landing)
    local inst, changed = self.inst, self.pushlandedevents and not self.is_landed ~= not is_landed
    if should_poll_for_landing and not is_landed then
        inst:StartUpdatingComponent(self)
    else
        inst:StopUpdatingComponent(self)
    end
    if changed then inst:PushEvent(is_landed and "on_landed" or "on_no_longer_landed") end
    if changed and is_landed then self:TryToSink() end
    self.is_landed = is_landed
end

function InventoryItem:SetSinks(should_sink)
    self.sinks = should_sink
    if self.is_landed then self:TryToSink() end
end

function InventoryItem:ShouldSink()
    if self:IsHeld() or self.inst:IsInLimbo() then return end
    local x, _, z = self.inst.Transform:GetWorldPosition()
    if TheWorld.Map:IsPassableAtPoint(x, 0, z, not self.sinks) then return false end
    return self.sinks or not TheWorld.Map:IsOceanAtPoint(x, 0, z)
end

function InventoryItem:TryToSink()
    if self:ShouldSink() then self.inst:DoTaskInTime(0, sink) end
end

function InventoryItem:OnUpdate(dt)
    local physics, height = self.inst.Physics, select(2, self.inst.Transform:GetWorldPosition())
    local vx, vy, vz = 0, 0, 0
    if physics then vx, vy, vz = physics:GetVelocity() end
    local resting = physics and vx == 0 and vy == 0 and vz == 0
    if resting or vy <= 0 and height + vy * dt * 1.5 < 0.01 then self:SetLanded(true, false) end
end

return InventoryItem
