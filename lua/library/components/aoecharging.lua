--- Makes a weapon gather strength while the secondary button is held.
---@class AOECharging
local AOECharging = Class(function(self, inst)
    self.inst, self.ismastersim, self.allowriding, self.syncdelay = inst, TheWorld.ismastersim, true, 0
    self.enabled = net_bool(inst.GUID, "aoecharging.enabled", "enableddirty")
    self.ischarging = net_bool(inst.GUID, "aoecharging.ischarging", "ischargingdirty")
    self.chargeticks = net_byte(inst.GUID, "aoecharging.chargeticks", "chargeticksdirty")
    self.enabled:set(true)
end)

function AOECharging:IsEnabled() return self.enabled:value() end
function AOECharging:GetChargeTicks() return self.chargeticks:value() end
function AOECharging:SetChargeTicks(ticks) if self.owner then self.chargeticks:set(math.min(255, ticks)) end end
function AOECharging:SetAllowRiding(val) self.allowriding = val ~= false end
function AOECharging:SetRefreshChargeTicksFn(fn) self.refreshchargeticksfn = fn end
function AOECharging:SetOnChargedAttackFn(fn) self.onchargedattackfn = fn end

function AOECharging:SetEnabled(enabled)
    self.enabled:set(enabled)
    if not enabled and self.owner ~= nil then self:SetChargingOwner(nil) end
end

function AOECharging:SetChargingOwner(owner)
    self.owner, self.syncdelay = owner, owner and 15 or self.syncdelay
    self.ischarging:set(owner ~= nil)
    self.chargeticks:set(0)
    self.inst[owner ~= nil and "StartUpdatingComponent" or "StopUpdatingComponent"](self.inst, self)
end

function AOECharging:OnRefreshChargeTicks(reticule)
    if self.refreshchargeticksfn ~= nil then self.refreshchargeticksfn(self.inst, reticule, self:GetChargeTicks()) end
end

function AOECharging:OnUpdate(dt)
    local owner = self.owner
    if not (owner and owner:IsValid() and owner.sg and owner.sg:HasStateTag("aoecharging")) then
        return self:SetChargingOwner(nil)
    end
    self:SetChargeTicks(self:GetChargeTicks() + 1)
    if owner.components.playercontroller:IsAnyOfControlsPressed(CONTROL_SECONDARY, CONTROL_CONTROLLER_ALTACTION) then
        return
    end
    owner:PushEvent("chargingreticulereleased", { chargeticks = self:GetChargeTicks() })
    self:SetChargingOwner(nil)
end

function AOECharging:ReleaseChargedAttack(doer, chargeticks)
    if self.onchargedattackfn ~= nil then self.onchargedattackfn(self.inst, doer, chargeticks) end
end

return AOECharging
