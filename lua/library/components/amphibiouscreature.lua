--- Switches a creature between its land and sea forms as it crosses the shore.
---@class AmphibiousCreature
---@field in_water boolean
local AmphibiousCreature = Class(function(self, inst)
    self.inst, self.in_water, self.transitiondistance = inst, false, 2.5
    if not inst:IsAsleep() then self:OnEntityWake() end
    inst:ListenForEvent("death", function() inst:StopUpdatingComponent(self) end)
end)

function AmphibiousCreature:OnEntityWake()
    if not IsEntityDead(self.inst) then self.inst:StartUpdatingComponent(self) end
end

function AmphibiousCreature:OnEntitySleep()
    self.inst:StopUpdatingComponent(self)
end

AmphibiousCreature.OnRemoveFromEntity = AmphibiousCreature.OnEntitySleep

---@param land string
---@param ocean string
function AmphibiousCreature:SetBanks(land, ocean)
    self.land_bank, self.ocean_bank = land, ocean
end

---@param transitiondistance number
function AmphibiousCreature:SetTransitionDistance(transitiondistance)
    self.transitiondistance = transitiondistance
end

---@return number
function AmphibiousCreature:GetTransitionDistance()
    return self.transitiondistance
end

---@param fn? fun(inst: table)
function AmphibiousCreature:SetEnterWaterFn(fn)
    self.enterwaterfn = fn
end

---@param fn? fun(inst: table)
function AmphibiousCreature:SetExitWaterFn(fn)
    self.exitwaterfn = fn
end

--- Whether the point lies on the other side of the shore.
---@param x number
---@param z number
---@return boolean
function AmphibiousCreature:ShouldTransition(x, z)
    return self.in_water == TheWorld.Map:IsVisualGroundAtPoint(x, 0, z)
end

local function become(self, swimming, bank, callback)
    if self.in_water == swimming then return end
    if bank then self.inst.AnimState:SetBank(bank) end
    self.in_water = swimming
    self.inst:AddOrRemoveTag("swimming", swimming)
    if callback then callback(self.inst) end
end

function AmphibiousCreature:OnEnterOcean()
    become(self, true, self.ocean_bank, self.enterwaterfn)
end

function AmphibiousCreature:OnExitOcean()
    become(self, false, self.land_bank, self.exitwaterfn)
end

function AmphibiousCreature:OnUpdate()
    local inst = self.inst
    if inst.sg and inst.sg:HasStateTag("jumping") then return end
    local has_footing = TheWorld.Map:IsPassableAtPoint(inst.Transform:GetWorldPosition())
    if has_footing == self.in_water then self[has_footing and "OnExitOcean" or "OnEnterOcean"](self) end
end

---@return string
function AmphibiousCreature:GetDebugString()
    return self.in_water and "swimming" or "ashore"
end

return AmphibiousCreature
