local Kit = require("util/componentkit")

local DELAY_SPREAD = 10

---@class Disappears
---@field disappearFn fun(inst: table)?
local Disappears = Class(function(self, inst)
    self.inst = inst
    self.delay, self.anim = 25, "disappear"
end)

function Disappears:StopDisappear()
    Kit.cancel(self, "disappeartask")
    self.tasktotime = nil
end

Disappears.OnRemoveFromEntity = Disappears.StopDisappear

function Disappears:PrepareDisappear()
    if self.isdisappear then return end
    self:StopDisappear()
    local seconds = self.delay + math.random() * DELAY_SPREAD
    self.disappeartask = self.inst:DoTaskInTime(seconds, function() self:Disappear() end)
    self.tasktotime = GetTime() + seconds
end

function Disappears:Disappear()
    if self.isdisappear then return end
    local inst = self.inst
    self.isdisappear = true
    Kit.cancel(self, "disappeartask")
    Kit.call(self.disappearFn, inst)
    if inst:IsAsleep() then return inst:Remove() end
    inst.persists = false
    inst:AddTag("NOCLICK")
    if inst.components.inventoryitem then inst.components.inventoryitem.canbepickedup = false end
    if self.sound then inst.SoundEmitter:PlaySound(self.sound) end
    inst.AnimState:PlayAnimation(self.anim)
    inst:ListenForEvent("animover", inst.Remove)
    inst:DoTaskInTime(inst.AnimState:GetCurrentAnimationLength() + 0.1, inst.Remove)
end

function Disappears:GetDebugString()
    return self.tasktotime and ("in %.2fs"):format(self.tasktotime - GetTime()) or "not disappearing"
end

return Disappears
