local SIDES = { { angle = -90, 0, -1 }, { angle = 90, 0, 1 }, { angle = 180, -1, 0 }, { angle = 0, 1, 0 } }
local STEP_TIME = 0.1

local function jitter(spread) return math.random() * 2 * spread - spread end
local function gap(a, b) return math.abs(anglediff(a, b)) end

--- Walks away from light, with pauses, for ever.
---@class AvoidLight: BehaviourNode
---@overload fun(inst: table): AvoidLight
AvoidLight = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AvoidLight")
    self.inst, self.waiting, self.phasechangetime = inst, false, 0
end)

---@param t number seconds
function AvoidLight:Wait(t)
    self.waittime = GetTime() + t
    self:Sleep(t)
end

---@return number degrees towards an open side: as in the game, the one nearest to the light
function AvoidLight:PickNewAngle()
    local open, light = {}, self.inst.LightWatcher:GetLightAngle()
    for _, side in ipairs(SIDES) do
        if self.inst.Physics:CheckGridOffset(unpack(side)) then open[#open + 1] = side.angle end
    end
    if light then table.sort(open, function(a, b) return gap(a, light) < gap(b, light) end) end
    return assert(open[light and 1 or math.random(#open)], "AvoidLight found no open side") + jitter(45)
end

local function pause(self)
    self.inst.components.locomotor:Stop()
    -- The game leaves out the present time here, so a pause lasts one visit.
    self.waiting, self.phasechangetime = true, 0.2 + math.random() * 0.25
end

local function set_off(self)
    self.angle = self:PickNewAngle()
    self.waiting, self.phasechangetime = false, GetTime() + 1 + math.random() * 3
end

function AvoidLight:Visit()
    if self.status ~= READY and self.status ~= RUNNING then return end
    self.status = RUNNING
    if GetTime() > self.phasechangetime or self.waiting and self.inst:IsInLight() then
        if self.waiting then set_off(self) else pause(self) end
    end
    if self.waiting then return end
    local light = self.inst.LightWatcher:GetLightAngle()
    if light then self.angle = light + 180 + jitter(30) end
    self.inst.components.locomotor:WalkInDirection(self.angle)
    self:Wait(STEP_TIME)
end
