local Diminishing = require("util/diminishingreturns")
local Kit = require("util/componentkit")

local ICE_RED, ICE_GREEN, ICE_BLUE = 82 / 255, 115 / 255, 124 / 255
local CAP_FACTOR, GAIN_PER_FREEZE, FADE, FADE_PERIOD = 2.5, 0.25, 0.1, 30

local function crack(inst, data)
    local self = inst.components.freezable
    if not (self:IsFrozen() and inst:IsValid()) then return end
    self.damagetotal = self.damagetotal + math.abs(data.damage)
    if self.damagetotal >= self.damagetobreak then self:Unfreeze() end
end

---Gathers coldness until it freezes, and thaws in time or when struck.
---@class Freezable
---@field state "NORMAL"|"FROZEN"|"THAWING"
---@field diminishingreturns? boolean whether each freeze builds up `extraresist`
local Freezable = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, state = "NORMAL", resistance = 1, coldness = 0, wearofftime = 10,
        damagetotal = 0, damagetobreak = 0, fxlevel = 1, fxdata = {},
    })
    inst:AddTag("freezable")
    inst:ListenForEvent("attacked", crack)
end)

Kit.setters(Freezable, {
    SetResistance = "resistance", SetDefaultWearOffTime = "wearofftime", SetRedirectFn = "redirectfn",
    SetShatterFXLevel = "fxlevel",
})

---@return boolean
function Freezable:IsFrozen() return self.state == "FROZEN" or self:IsThawing() end
---@return boolean
function Freezable:IsThawing() return self.state == "THAWING" end

local function cap(self) return self.resistance * CAP_FACTOR end

local function fade(_, self)
    local extra = self.extraresist
    self:SetExtraResist(math.min(extra, math.max(extra - FADE, self.coldness - self.resistance)))
end

local function restart_fading(self)
    Kit.cancel(self, "diminishingtask")
    if self.extraresist > 0 then self.diminishingtask = self.inst:DoPeriodicTask(FADE_PERIOD, fade, nil, self) end
end

---@param resist number
function Freezable:SetExtraResist(resist)
    self.extraresist = math.clamp(resist, 0, cap(self))
    if self.extraresist <= 0 or not self.diminishingtask then restart_fading(self) end
end

---@return number coldness how much it takes to freeze it
function Freezable:ResolveResistance()
    return self.extraresist and math.min(self.resistance + self.extraresist, cap(self)) or self.resistance
end

---@return number seconds `time`, shortened by extra resistance
function Freezable:ResolveWearOffTime(time)
    return self.extraresist and time * math.clamp(1 - self.extraresist / cap(self), 0.1, 1) or time
end

local function warm_up(self)
    self.coldness = math.max(0, self.coldness - 1)
    if self.coldness > 0 then self:StartWearingOff() end
end

local function wear_off(_, self)
    local next_stage = self:IsThawing() and self.Unfreeze or self:IsFrozen() and self.Thaw or warm_up
    next_stage(self)
    self:UpdateTint()
end

---@param time? number seconds until the next stage of warming up
function Freezable:StartWearingOff(time)
    Kit.cancel(self, "wearofftask")
    self.wearofftask = self.inst:DoTaskInTime(self:ResolveWearOffTime(time or self.wearofftime), wear_off, self)
end

---@return number?
function Freezable:GetTimeToWearOff() return self.wearofftask and GetTaskRemaining(self.wearofftask) end

local function chill(self, freezetime, nofreeze)
    local inst, limit = self.inst, self:ResolveResistance()
    local spared = inst.sg and (nofreeze or Kit.has_state(inst, "nofreeze"))
    if self:IsFrozen() or self.coldness >= limit and not spared then return self:Freeze(freezetime) end
    self.coldness = math.min(self.coldness, limit)
    self:StartWearingOff()
end

---@param amount number
---@param freezetime? number
---@param nofreeze? boolean stop just short of freezing it
function Freezable:AddColdness(amount, freezetime, nofreeze)
    if Kit.call(self.redirectfn, self.inst, amount, freezetime, nofreeze) then return end
    self.coldness = math.max(0, self.coldness + amount)
    if amount > 0 then chill(self, freezetime, nofreeze) end
    self:UpdateTint()
end

---@param freezetime? number seconds until it starts to thaw
function Freezable:Freeze(freezetime)
    local inst = self.inst
    if not inst.entity:IsVisible() or Kit.is_dead(inst) then return end
    Kit.call(self.onfreezefn, inst)
    local was_solid = self.state == "FROZEN"
    self.state = "FROZEN"
    if self.diminishingtask then restart_fading(self) end
    self:StartWearingOff(freezetime)
    self:UpdateTint()
    Kit.immobilize(inst, "frozen")
    if was_solid then return end
    inst:PushEvent("freeze")
    if self.diminishingreturns then self:SetExtraResist((self.extraresist or 0) + self.resistance * GAIN_PER_FREEZE) end
end

---@param thawtime? number extra resistance shortens it twice over, as in the game
function Freezable:Thaw(thawtime)
    if not self:IsFrozen() or Kit.is_dead(self.inst) then return end
    self.state, self.coldness = "THAWING", 0
    self.inst:PushEvent("onthaw")
    self:StartWearingOff(self:ResolveWearOffTime(thawtime or self.wearofftime))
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

---Makes it warm without telling anything else.
function Freezable:Reset()
    self.state, self.coldness = "NORMAL", 0
    self:UpdateTint()
end

function Freezable:UpdateTint()
    local animstate, adder, limit = self.inst.AnimState, self.inst.components.colouradder, self:ResolveResistance()
    if not animstate then return end
    local ice = (self:IsFrozen() or self.coldness >= limit) and 1 or self.coldness / limit
    if not adder then
        animstate:SetAddColour(ICE_RED * ice, ICE_GREEN * ice, ICE_BLUE * ice, 0)
    elseif ice > 0 then
        adder:PushColour("freezable", ICE_RED * ice, ICE_GREEN * ice, ICE_BLUE * ice, 0)
    else
        adder:PopColour("freezable")
    end
end

---@param prefab string
---@param offset Vector3
---@param followsymbol? string
function Freezable:AddShatterFX(prefab, offset, followsymbol)
    table.insert(self.fxdata, { prefab = prefab, x = offset.x, y = offset.y, z = offset.z, follow = followsymbol })
end

function Freezable:SpawnShatterFX()
    for _, spec in ipairs(self.fxdata) do
        local shards = Kit.attach_fx(self.inst, spec)
        if shards then Kit.tell(shards, "shatterfx", "SetLevel", self.fxlevel) end
    end
end

Freezable.OnSave, Freezable.OnLoad = Diminishing.save, Diminishing.load

function Freezable:OnRemoveFromEntity()
    Kit.cancel(self, "wearofftask")
    Kit.cancel(self, "diminishingtask")
    self.inst:RemoveTag("freezable")
    self.inst:RemoveEventCallback("attacked", crack)
end

function Freezable:GetDebugString()
    return ("%s, with %.2f of the %.2f cold it resists"):format(self.state:lower(), self.coldness,
        self:ResolveResistance())
end

return Freezable
