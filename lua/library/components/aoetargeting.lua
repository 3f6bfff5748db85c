--- Makes an item aim at an area before it casts.
---@class AOETargeting
local AOETargeting = Class(function(self, inst)
    self.inst, self.range, self.deployradius = inst, 8, 0
    self.alwaysvalid, self.allowwater, self.allowriding = false, false, true
    self.reticule = {
        ease = false, smoothing = 6.66, reticuleprefab = "reticule", mouseenabled = false,
        validcolour = { 204 / 255, 131 / 255, 57 / 255, 1 }, invalidcolour = { 1, 0, 0, 1 },
    }
    self.enabled = net_bool(inst.GUID, "aoetargeting.enabled", "enableddirty")
    self.enabled:set(true)
end)

function AOETargeting:IsEnabled() return self.enabled:value() end

for setting, field in pairs({
    TargetFX = "targetprefab", Range = "range", DeployRadius = "deployradius",
    ShouldRepeatCastFn = "shouldrepeatcastfn",
}) do
    AOETargeting["Set" .. setting] = function(self, value) self[field] = value end
end

-- Called with no argument, these switch on.
for _, switch in ipairs({ "AlwaysValid", "AllowWater", "AllowRiding" }) do
    AOETargeting["Set" .. switch] = function(self, on) self[switch:lower()] = on ~= false end
end

function AOETargeting:GetRange() return self.range end
function AOETargeting:CanRepeatCast() return self.shouldrepeatcastfn ~= nil end

function AOETargeting:ShouldRepeatCast(doer)
    return self:CanRepeatCast() and self.shouldrepeatcastfn(self.inst, doer)
end

function AOETargeting:SetEnabled(enabled)
    if not TheWorld.ismastersim then return end
    self.enabled:set(enabled)
    if not enabled then self:StopTargeting() end
end

local function local_controller()
    return ThePlayer ~= nil and ThePlayer.components.playercontroller or nil
end

function AOETargeting:StartTargeting()
    local inst, item = self.inst, self.inst.replica.inventoryitem
    if inst.components.reticule ~= nil or ThePlayer.components.playercontroller == nil then return end
    if inst ~= ThePlayer and not (item ~= nil and item:IsGrandOwner(ThePlayer)) then return end
    local reticule = inst:AddComponent("reticule")
    for field, value in pairs(self.reticule) do reticule[field] = value end
    local_controller():RefreshReticule(inst)
end

function AOETargeting:StopTargeting()
    if self.inst.components.reticule == nil then return end
    self.inst:RemoveComponent("reticule")
    if ThePlayer.components.playercontroller then ThePlayer.components.playercontroller:RefreshReticule() end
end

---@param pos table a Vector3 or a DynamicPosition
function AOETargeting:SpawnTargetFXAt(pos)
    local point = pos and (pos.GetPosition and pos:GetPosition() or pos)
    local fx = point and self.targetprefab and SpawnPrefab(self.targetprefab)
    if fx then fx.Transform:SetPosition(point.x, 0, point.z) end
    return fx
end

return AOETargeting
