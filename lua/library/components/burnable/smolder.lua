local Kit = require("util/componentkit")

local TICK, HEAT_SEARCH, MOST_HASTE = 2, 12, 2.2

---@class Burnable
local Burnable = {}

local function nearby_heat(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local heat = 0
    for _, other in ipairs(TheSim:FindEntities(x, y, z, HEAT_SEARCH)) do
        local propagator = other.components.propagator
        if propagator then heat = heat + propagator.currentheat end
    end
    return heat
end

local function smolder(inst, self)
    local heat, propagator = nearby_heat(inst), inst.components.propagator
    local haste = math.clamp(Remap(heat, 20, 90, 1, MOST_HASTE), 1, MOST_HASTE)
    if TheWorld.state.israining and not inst.components.rainimmunity then
        haste = haste - (heat > 0 and 1.8 * TheWorld.state.precipitationrate or 3)
    end
    self.smoldertimeremaining = self.smoldertimeremaining - TICK * haste
    if propagator and self.smoldertimeremaining > 1.1 * propagator.flashpoint then return self:StopSmoldering() end
    if self.smoldertimeremaining > 0 then return end
    self:StopSmoldering()
    self:Ignite()
end

function Burnable:StartWildfire()
    local inst = self.inst
    if self.burning or self.smoldering or inst:HasTag("fireimmune") then return end
    self.smoldering = true
    Kit.call(self.onsmoldering, inst)
    self.smoke = SpawnPrefab("smoke_plant")
    inst:AddChild(self.smoke)

    local propagator = inst.components.propagator
    self.smoldertimeremaining = propagator and propagator.flashpoint
        or math.random(TUNING.MIN_SMOLDER_TIME, TUNING.MAX_SMOLDER_TIME)
    Kit.cancel(self, "smolder_task")
    self.smolder_task = inst:DoPeriodicTask(TICK, smolder, math.random() * TICK, self)
end

function Burnable:StopSmoldering(heatpct)
    if not self.smoldering then return end
    self.smoldering, self.smoldertimeremaining = false, nil
    if self.smoke then self.smoke:Remove() end
    Kit.cancel(self, "smolder_task")
    Kit.tell(self.inst, "propagator", "StopSpreading", true, heatpct)
    Kit.call(self.onstopsmoldering, self.inst)
end

---@param smotherer? EntityScript an item that is used up, or a creature that is singed
function Burnable:SmotherSmolder(smotherer)
    local parts = smotherer and smotherer.components or {}
    if parts.finiteuses then
        parts.finiteuses:Use()
    elseif parts.stackable then
        parts.stackable:Get():Remove()
    elseif parts.health and parts.combat then
        parts.health:DoFireDamage(TUNING.SMOTHER_DAMAGE, nil, true)
        smotherer:PushEvent("burnt")
    end
    self:StopSmoldering(-1)
end

return Burnable
