local Kit = require("util/componentkit")

local WOUNDED = 0.2

---@class Rider
local Rider = Class(function(self, inst)
    self.inst = inst
    self._onSaddleChanged = function(_, data) self.saddle = data.saddle end
end, nil, {
    riding = Kit.replicated("rider", "SetRiding"),
    mount = Kit.replicated("rider", "SetMount"),
    saddle = Kit.replicated("rider", "SetSaddle"),
})

Kit.getters(Rider, { IsRiding = "riding", GetMount = "mount", GetSaddle = "saddle" })

function Rider:StartTracking(mount)
    if mount then self.inst:ListenForEvent("saddlechanged", self._onSaddleChanged, mount) end
    self.saddle = mount and mount.components.rideable and mount.components.rideable.saddle
end

function Rider:StopTracking(mount)
    if mount then self.inst:RemoveEventCallback("saddlechanged", self._onSaddleChanged, mount) end
    self.saddle = nil
end

local function is_from_afar(attacker, weapon, stimuli)
    if stimuli == "electric" or stimuli == "darkness" or (attacker and attacker:HasTag("pseudoprojectile")) then
        return true
    end
    local parts = weapon and weapon.components or {}
    return parts.projectile or parts.complexprojectile or (parts.weapon and parts.weapon:CanRangedAttack())
end

local function dress(inst, mount)
    local animation = inst.AnimState
    animation:SetBank("wilsonbeefalo")
    if mount.ApplyBuildOverrides then mount:ApplyBuildOverrides(animation) end
    local saddle = mount.components.rideable.saddle
    local saddler = saddle and saddle.components.saddler
    if saddler then animation:OverrideSymbol("swap_saddle", saddler.swapbuild, saddler.swapsymbol) end
    inst.Transform:SetSixFaced()
end

local function watch_wounds(self)
    self._mountannouncetask = self.inst:DoTaskInTime(2 + math.random() * 2, function()
        self._mountannouncetask = nil
        if (Kit.tell(self.mount, "health", "GetPercent") or 1) < WOUNDED then self.inst:PushEvent("mountwounded") end
    end)
end

---@param instant? boolean skip the mounting state
function Rider:Mount(target, instant)
    local inst, rideable = self.inst, target.components.rideable
    if self.riding or not rideable or rideable:IsBeingRidden() then return end
    if not (rideable:TestObedience() and rideable:TestRider(inst)) then
        inst:PushEvent("refusedmount", { rider = inst, rideable = target })
        return target:PushEvent("refusedrider", { rider = inst, rideable = target })
    end
    self:StartTracking(target)
    dress(inst, target)
    inst.sg:GoToState(instant and "idle" or "mount")
    if inst.DynamicShadow then inst.DynamicShadow:SetSize(6, 2) end
    if inst.components.sheltered then inst.components.sheltered.mounted = true end
    inst.components.pinnable.canbepinned = false

    local x, y, z = target.Transform:GetWorldPosition()
    inst:AddChild(target)
    target.Transform:SetPosition(0, 0, 0)
    target.Transform:SetRotation(0)
    target:RemoveFromScene()
    assert(target.components.locomotor, "a mount needs a locomotor")
    rideable:SetRider(inst)
    inst.Physics:Teleport(x, y, z)
    function inst.components.combat.redirectdamagefn(_, attacker, _, weapon, stimuli)
        return target:IsValid() and not Kit.is_dead(target) and not is_from_afar(attacker, weapon, stimuli) and target
            or nil
    end
    self.mount = target
    self.riding = true
    inst:PushEvent("mounted", { target = target })
    watch_wounds(self)
end

---Asks the stategraph to dismount; it calls ActualDismount.
function Rider:Dismount() self.inst:PushEvent("dismount") end

---@return EntityScript? mount
function Rider:ActualDismount()
    local inst, mount = self.inst, self.mount
    if not self.riding then return end
    Kit.cancel(self, "_mountannouncetask")
    inst.AnimState:SetBank("wilson")
    if mount.ClearBuildOverrides then mount:ClearBuildOverrides(inst.AnimState) end
    inst.Transform:SetFourFaced()
    if inst.DynamicShadow then inst.DynamicShadow:SetSize(1.3, 0.6) end
    if inst.components.sheltered then inst.components.sheltered.mounted = false end
    inst.components.pinnable.canbepinned = true
    inst.components.combat.redirectdamagefn = nil

    mount.components.rideable:SetRider(nil)
    inst:RemoveChild(mount)
    mount:ReturnToScene()
    Kit.place(mount, inst.Transform:GetWorldPosition())
    mount.Transform:SetRotation(inst.Transform:GetRotation())
    if mount.sg and not Kit.is_dead(mount) then mount.sg:GoToState("idle") end
    self:StopTracking(mount)
    self.riding = false
    self.mount = nil
    inst:PushEvent("dismounted", { target = mount })
    return mount
end

function Rider:OnSave()
    local mount = self.mount
    return { mount = mount and mount.components.rideable:ShouldSave() and mount:GetSaveRecord() or nil }
end

function Rider:OnLoad(data)
    local mount = data and data.mount and SpawnSaveRecord(data.mount)
    if mount then self:Mount(mount, true) end
end

function Rider:OnRemoveFromEntity()
    Kit.cancel(self, "_mountannouncetask")
    self:StopTracking(self.mount)
end

return Rider
