local Diminishing = require("util/diminishingreturns")
local Kit = require("util/componentkit")

local ICE_BLUE = { 82 / 255, 115 / 255, 124 / 255 }

local function on_attacked(inst, data)
    local self = inst.components.freezable
    if not self:IsFrozen() then return end
    self.damagetotal = self.damagetotal + math.abs(data.damage)
    if self.damagetotal >= self.damagetobreak then self:Unfreeze() end
end

---@class Freezable
---@field state "NORMAL"|"FROZEN"|"THAWING"
local Freezable = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, state = "NORMAL", resistance = 1, coldness = 0, wearofftime = 10,
        damagetotal = 0, damagetobreak = 0, fxlevel = 1, fxdata = {},
    })
    inst:ListenForEvent("attacked", on_attacked)
    inst:AddTag("freezable")
end)

Kit.setters(Freezable, {
    SetResistance = "resistance", SetDefaultWearOffTime = "wearofftime", SetRedirectFn = "redirectfn",
    SetShatterFXLevel = "fxlevel",
})

function Freezable:IsFrozen() return self.state ~= "NORMAL" end
function Freezable:IsThawing() return self.state == "THAWING" end
function Freezable:GetTimeToWearOff() return self.wearofftask and GetTaskRemaining(self.wearofftask) end
function Freezable:SetExtraResist(resist) Diminishing.set(self, resist, self.resistance * 2.5) end

function Freezable:ResolveResistance()
    return self.extraresist and math.min(self.resistance * 2.5, self.resistance + self.extraresist) or self.resistance
end

function Freezable:ResolveWearOffTime(t)
    return self.extraresist and t * math.clamp(1 - self.extraresist / (self.resistance * 2.5), 0.1, 1) or t
end

function Freezable:AddShatterFX(prefab, offset, followsymbol)
    table.insert(self.fxdata, { prefab = prefab, x = offset.x, y = offset.y, z = offset.z, follow = followsymbol })
end

function Freezable:SpawnShatterFX()
    for _, data in ipairs(self.fxdata) do
        local shards = SpawnPrefab(data.prefab)
        if shards then
            if data.follow then
                shards.entity:AddFollower():FollowSymbol(self.inst.GUID, data.follow, data.x, data.y, data.z)
            else
                self.inst:AddChild(shards)
                shards.Transform:SetPosition(data.x, data.y, data.z)
            end
            Kit.tell(shards, "shatterfx", "SetLevel", self.fxlevel)
        end
    end
end

local function tint(inst, share)
    local r, g, b = ICE_BLUE[1] * share, ICE_BLUE[2] * share, ICE_BLUE[3] * share
    if inst.components.colouradder then
        inst.components.colouradder:PushColour("freezable", r, g, b, 0)
    elseif inst.AnimState then
        inst.AnimState:SetAddColour(r, g, b, 0)
    end
end

function Freezable:UpdateTint()
    tint(self.inst, self:IsFrozen() and 1 or math.min(1, self.coldness / self:ResolveResistance()))
end

local function wear_off(_, self)
    self.wearofftask = nil
    if self.state == "FROZEN" then return self:Thaw() end
    if self.state == "THAWING" then return self:Unfreeze() end
    self.coldness = math.max(0, self.coldness - 1)
    if self.coldness > 0 then self:StartWearingOff() end
    self:UpdateTint()
end

function Freezable:StartWearingOff(wearofftime)
    Kit.cancel(self, "wearofftask")
    self.wearofftask = self.inst:DoTaskInTime(self:ResolveWearOffTime(wearofftime or self.wearofftime), wear_off, self)
end

---@param nofreeze? boolean chill up to the resistance, but never freeze
function Freezable:AddColdness(coldness, freezetime, nofreeze)
    if Kit.call(self.redirectfn, self.inst, coldness, freezetime, nofreeze) then return end
    self.coldness = math.max(0, self.coldness + coldness)
    local resistance = self:ResolveResistance()
    if coldness > 0 then
        if self:IsFrozen() then
            self:Freeze(freezetime)
        elseif self.coldness < resistance then
            self:StartWearingOff()
        elseif self.inst.sg and (nofreeze or self.inst.sg:HasStateTag("nofreeze")) then
            self.coldness = resistance
            self:StartWearingOff()
        else
            self:Freeze(freezetime)
        end
    end
    self:UpdateTint()
end

function Freezable:Freeze(freezetime)
    local inst, before = self.inst, self.state
    if not inst.entity:IsVisible() or Kit.is_dead(inst) then return end
    Kit.call(self.onfreezefn, inst)
    Kit.cancel(self, "diminishingtask")
    self.state = "FROZEN"
    self:StartWearingOff(freezetime)
    self:UpdateTint()
    Kit.immobilize(inst, "frozen")
    if before == "FROZEN" then return end
    inst:PushEvent("freeze")
    if self.diminishingreturns then self:SetExtraResist((self.extraresist or 0) + self.resistance * 0.25) end
end

function Freezable:Thaw(thawtime)
    if not self:IsFrozen() or Kit.is_dead(self.inst) then return end
    self.state, self.coldness = "THAWING", 0
    self.inst:PushEvent("onthaw")
    self:StartWearingOff(thawtime or self.wearofftime)
end

function Freezable:Unfreeze()
    local inst = self.inst
    if not self:IsFrozen() then return end
    self.state, self.coldness, self.damagetotal = "NORMAL", 0, 0
    self:SpawnShatterFX()
    self:UpdateTint()
    if Kit.is_dead(inst) then return end
    inst:RestartBrain("frozen")
    inst:PushEvent("unfreeze")
    Kit.tell(inst, "combat", "BlankOutAttacks", 0.3)
end

function Freezable:Reset()
    self.state, self.coldness = "NORMAL", 0
    self:UpdateTint()
end

Freezable.OnSave, Freezable.OnLoad = Diminishing.save, Diminishing.load

function Freezable:OnRemoveFromEntity()
    self.inst:RemoveEventCallback("attacked", on_attacked)
    self.inst:RemoveTag("freezable")
    Kit.cancel(self, "wearofftask")
    Kit.cancel(self, "diminishingtask")
    tint(self.inst, 0)
end

function Freezable:GetDebugString()
    return ("%s: %2.2f / %2.2f"):format(self.state, self.coldness, self:ResolveResistance())
end

return Freezable
