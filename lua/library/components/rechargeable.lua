local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function publish_time(self)
    local replica = self.inst.replica.inventoryitem
    if replica then replica:SetChargeTime(self:GetRechargeTime()) end
end

local function set_updating(self, charging)
    if charging == self.updating then return end
    self.updating = charging
    self.inst[charging and "StartUpdatingComponent" or "StopUpdatingComponent"](self.inst, self)
end

local function change_mod(self, method, ...)
    local list, before = self.chargetimemod, self.chargetimemod:Get()
    list[method](list, ...)
    if list:Get() == before then return end
    publish_time(self)
    set_updating(self, true)
end

---@class Rechargeable
---@field chargetime number seconds from empty to full, before modifiers
local Rechargeable = Class(function(self, inst)
    self.inst = inst
    self.updating = false
    self.chargetimemod = SourceModifierList(inst, 0, SourceModifierList.additive)
    self.total, self.current = 180, 180
    self.chargetime = 30
    inst:AddTag("rechargeable")
end, nil, { chargetime = publish_time })

Kit.setters(Rechargeable, { SetOnChargedFn = "onchargedfn", SetOnDischargedFn = "ondischargedfn" })
Kit.getters(Rechargeable, { GetCharge = "current", GetChargeTime = "chargetime" })
Rechargeable.OnRemoveFromEntity = Kit.untag("rechargeable")

function Rechargeable:IsCharged() return self.current >= self.total end
function Rechargeable:GetPercent() return self.current / self.total end
function Rechargeable:SetPercent(pct) self:SetCharge(self.total * pct) end
function Rechargeable:GetRechargeTime() return math.max(0, self.chargetime * (1 + self.chargetimemod:Get())) end
function Rechargeable:GetTimeToCharge() return math.max(0, 1 - self:GetPercent()) * self:GetRechargeTime() end

function Rechargeable:SetMaxCharge(val)
    if val == self.total then return end
    local percent = self:IsCharged() and 1 or self:GetPercent()
    set_updating(self, true)
    self.total, self.current = val, val * percent
end

function Rechargeable:SetChargeTime(t)
    if t == self.chargetime then return end
    self.chargetime = t
    set_updating(self, true)
end

function Rechargeable:SetChargeTimeMod(source, key, mod)
    if mod == 0 then return self:RemoveChargeTimeMod(source, key) end
    change_mod(self, "SetModifier", source, mod, key)
end

function Rechargeable:RemoveChargeTimeMod(source, key)
    change_mod(self, "RemoveModifier", source, key)
end

---@param overtime boolean? the change is ordinary charging
function Rechargeable:SetCharge(val, overtime)
    val = math.clamp(val, 0, self.total)
    if val == self.current then return end
    local was_charged = self:IsCharged()
    self.current = val
    self.inst:PushEvent("rechargechange", { percent = self:GetPercent(), overtime = overtime })
    set_updating(self, not self:IsCharged())
    if self:IsCharged() ~= was_charged then
        Kit.call(self[was_charged and "ondischargedfn" or "onchargedfn"], self.inst)
    end
end

function Rechargeable:Discharge(chargetime)
    self:SetChargeTime(chargetime)
    self:SetCharge(0)
end

function Rechargeable:OnUpdate(dt)
    local duration = self:GetRechargeTime()
    self:SetCharge(duration > 0 and self.current + self.total * dt / duration or self.total, true)
end

function Rechargeable:OnSave()
    if not self:IsCharged() then return { charge = self.current, chargetime = self.chargetime } end
end

function Rechargeable:OnLoad(data)
    if data.chargetime then self:SetChargeTime(data.chargetime) end
    if data.charge then self:SetCharge(data.charge) end
end

function Rechargeable:GetDebugString()
    return ("%d/%d, recharge time: %2.2f"):format(self.current, self.total, self:GetRechargeTime())
end

return Rechargeable
