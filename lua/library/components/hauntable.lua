local Kit = require("util/componentkit")

local NEXT_FLICKER = { off = "on", on = "fadeout", fadeout = "off" }

local function always() return true end

---@class Hauntable
---@field cooldown? number seconds that a haunt lasts
local Hauntable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        onhaunt = always, haunted = false, no_wipe_value = false, cooldowntimer = 0,
        cooldown_on_successful_haunt = true, panic = false, panictimer = 0, usefx = true, flicker = "off",
    })
end, nil, { haunted = Kit.tagged("haunted") })

Kit.setters(Hauntable, { SetOnHauntFn = "onhaunt", SetOnUnHauntFn = "onunhaunt" })

function Hauntable:SetHauntValue(val)
    if val then self.hauntvalue, self.no_wipe_value = val, true end
end

function Hauntable:Panic(panictime)
    self.haunted, self.panic = true, true
    panictime = panictime or TUNING.HAUNT_PANIC_TIME_SMALL
    self.panictimer, self.cooldowntimer = math.max(self.panictimer, panictime), math.max(self.cooldowntimer, panictime)
    self.inst:StartUpdatingComponent(self)
end

function Hauntable:AdvanceFlickerState() self.flicker = NEXT_FLICKER[self.flicker] end

function Hauntable:StartFX(noflicker)
    if self.usefx and not noflicker then self:AdvanceFlickerState() end
end

function Hauntable:StopFX()
    self.flicker = "fadeout"
    self:AdvanceFlickerState()
end

function Hauntable:StartShaderFx() self.inst.AnimState:SetHaunted(true) end

function Hauntable:StopShaderFX()
    if self.inst:IsValid() then self.inst.AnimState:SetHaunted(false) end
end

local function begin(self, cooldown)
    self.cooldowntimer = self.cooldown or cooldown
    self:StartFX(true)
    self:StartShaderFx()
    self.inst:StartUpdatingComponent(self)
end

---@param doer? EntityScript the ghost
function Hauntable:DoHaunt(doer)
    local inst = self.inst
    if self.onhaunt then
        if inst.components.itemmimic then return inst.components.itemmimic:TurnEvil(doer) end
        self.haunted = self.onhaunt(inst, doer)
        if not self.haunted then
            self.haunted = true
            begin(self, TUNING.HAUNT_COOLDOWN_SMALL)
        else
            if doer and self.hauntvalue == TUNING.HAUNT_INSTANT_REZ and doer:HasTag("playerghost") then
                doer:PushEvent("respawnfromghost", { source = inst })
            end
            if doer and not self.no_wipe_value then self.hauntvalue = nil end
            if self.cooldown_on_successful_haunt then begin(self, TUNING.HAUNT_COOLDOWN_MEDIUM) end
        end
    end
    inst:PushEvent("haunted")
end

function Hauntable:OnUpdate(dt)
    if self.cooldowntimer > 0 then
        self.cooldowntimer = self.cooldowntimer - dt
        if self.cooldowntimer < 0.4 and self.flicker == "on" then self:AdvanceFlickerState() end
    else
        self.cooldowntimer, self.haunted = 0, false
        Kit.call(self.onunhaunt, self.inst)
        self:StopShaderFX()
    end
    if self.panictimer > 0 then self.panictimer = self.panictimer - dt else self.panictimer, self.panic = 0, false end
    if not (self.haunted or self.panic) then self.inst:StopUpdatingComponent(self) end
end

function Hauntable:OnRemoveFromEntity()
    self:StopFX()
    self:StopShaderFX()
    self.inst:RemoveTag("haunted")
end

return Hauntable
