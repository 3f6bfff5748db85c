local Kit = require("util/componentkit")

---The look, light and sound of a flame, by level.
---@class FireFX
local FireFX = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, levels = {}, percent = 1, current_radius = 1, playignitesound = true, bigignitesoundthresh = 3,
        usedayparamforsound = false, light = SpawnPrefab("firefx_light"),
    })
    self.light.entity:SetParent(inst.entity)
    self._onremovelighttarget = function()
        if self.light:IsValid() then self.light.entity:SetParent(inst.entity) end
    end
    inst:StartUpdatingComponent(self)
end)

function FireFX:OnRemoveEntity()
    if self.light:IsValid() then self.light:Remove() end
end
FireFX.OnRemoveFromEntity = FireFX.OnRemoveEntity

function FireFX:AttachLightTo(target)
    local old = self.light.entity:GetParent()
    if old == target then return end
    if old and old ~= self.inst then self.inst:RemoveEventCallback("onremove", self._onremovelighttarget, old) end
    self.light.entity:SetParent(target.entity)
    if target ~= self.inst then self.inst:ListenForEvent("onremove", self._onremovelighttarget, target) end
end

function FireFX:SetFxLightOffsetPosition(off)
    self.offset_fxlight_position = off
    self.light.Transform:SetPosition(off.x, off.y, off.z)
end

function FireFX:GetLevelRadius(level)
    return self.radius_levels and self.radius_levels[level] or self.levels[level].radius
end

function FireFX:UpdateRadius()
    local below = self.level > 1 and self:GetLevelRadius(self.level - 1) or 0
    self.current_radius = Lerp(below, self:GetLevelRadius(self.level), self.percent)
    self.light.Light:SetRadius(self.current_radius)
end

function FireFX:SetPercentInLevel(percent)
    self.percent = percent
    self:UpdateRadius()
    local below = self.levels[math.max(1, self.level - 1)]
    self.light.Light:SetIntensity(Lerp(below.intensity, self.levels[self.level].intensity, percent))
end

local function variant(self, name)
    local level = self.levels[self.level]
    return self.controlled_burn and level[name .. "_controlled_burn"] or level[name]
end

local function crackle(self)
    local emitter, level = self.inst.SoundEmitter, self.levels[self.level]
    if self.playingsound ~= level.sound then
        emitter:KillSound("fire")
        self.playingsound = level.sound
        if level.sound then emitter:PlaySound(level.sound, "fire") end
    end
    if level.sound and level.soundintensity then emitter:SetParameter("fire", "intensity", level.soundintensity) end
end

function FireFX:SetLevel(lev, immediate, controlled_burn)
    local is_same = lev == self.level and controlled_burn == self.controlled_burn
    self.controlled_burn = controlled_burn
    if lev <= 0 or is_same then return end
    local inst, starting = self.inst, self.level == nil
    if self.playignitesound and (starting or lev > self.level) then
        local burst = lev >= self.bigignitesoundthresh and "fireBurstLarge" or "fireBurstSmall"
        inst.SoundEmitter:PlaySound(self.lightsound or "dontstarve/common/" .. burst)
    end
    self.level = math.min(lev, #self.levels)
    local opening = starting and not immediate and variant(self, "pre")
    if opening then inst.AnimState:PlayAnimation(opening) end
    inst.AnimState[opening and "PushAnimation" or "PlayAnimation"](inst.AnimState, variant(self, "anim"), true)

    local level, light = self.levels[self.level], self.light.Light
    self.current_radius = self:GetLevelRadius(self.level)
    light:Enable(true)
    light:SetRadius(self.current_radius)
    light:SetIntensity(level.intensity)
    light:SetFalloff(level.falloff)
    light:SetColour(unpack(level.colour))
    crackle(self)
end

---@return true? lingers whether a closing animation is playing
function FireFX:Extinguish(fast)
    local inst, level = self.inst, self.levels[self.level]
    inst.SoundEmitter:KillSound("fire")
    self.playingsound = nil
    if self.extinguishsoundtest and not self.extinguishsoundtest() then return end
    inst.SoundEmitter:PlaySound(self.extinguishsound or "dontstarve/common/fireOut")
    local closing = level and (fast and level.pst_fast or variant(self, "pst"))
    if not closing then return end
    inst.AnimState:PlayAnimation(closing)
    return true
end

function FireFX:OnUpdate(dt)
    if self.usedayparamforsound then self.isday = TheWorld.state.isday end
    self.light.Light:SetRadius(self.current_radius + 0.025 * (1 + math.sin(GetTime() * 30)))
end

function FireFX:OnEntitySleep()
    self.inst.SoundEmitter:KillSound("fire")
    self.playingsound = nil
end

function FireFX:OnEntityWake()
    if self.level then crackle(self) end
end

return FireFX
