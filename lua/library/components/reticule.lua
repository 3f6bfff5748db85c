--- The mark that follows the mouse or a gamepad's aim while an item is being aimed.
---@class Reticule
local Reticule = Class(function(self, inst)
    self.inst, self.reticuleprefab = inst, "reticule"
    self.ease, self.smoothing, self.mouseenabled = false, 6.66, false
    self.validcolour, self.invalidcolour = { 204 / 255, 131 / 255, 57 / 255, 1 }, { 1, 0, 0, 1 }
    self.currentcolour = self.invalidcolour
    self.fadealpha, self.blipalpha = 1, 1
    self._oncameraupdate = function(dt) self:OnCameraUpdate(dt) end
end)

local function follows_mouse(self)
    return self.mouseenabled and not TheInput:ControllerAttached()
end

function Reticule:CreateReticule()
    self.reticule = self.reticule or SpawnPrefab(self.reticuleprefab)
    if self.reticule == nil then return end
    self:OnCameraUpdate()
    TheCamera:AddListener(self, self._oncameraupdate)
end

function Reticule:DestroyReticule()
    if self.reticule ~= nil then self.reticule:Remove() end
    self.reticule, self.fadealpha, self.blipalpha = nil, 1, 1
    TheCamera:RemoveListener(self, self._oncameraupdate)
end

Reticule.OnRemoveFromEntity, Reticule.OnRemoveEntity = Reticule.DestroyReticule, Reticule.DestroyReticule

function Reticule:IsTwinStickAiming()
    return self.twinstickmode ~= nil and not follows_mouse(self) and TheInput:SupportsControllerFreeAiming()
end

function Reticule:ShouldHide()
    return self.shouldhidefn ~= nil and self.shouldhidefn(self.inst) or false
end

function Reticule:OnCameraUpdate(dt)
    if follows_mouse(self) then
        local point = TheInput:GetWorldPosition()
        self.targetpos = self.mousetargetfn ~= nil and self.mousetargetfn(self.inst, point) or point
    elseif self.targetfn ~= nil then
        self.targetpos = self.targetfn(self.inst)
    end
    self:UpdatePosition(dt)
end

local function is_valid_target(self, point)
    local targeting = self.inst.components.aoetargeting or {}
    local anywhere = self.ispassableatallpoints or targeting.alwaysvalid
    return TheWorld.Map:CanCastAtPoint(point, anywhere, targeting.allowwater, targeting.deployradius)
        and (self.validfn == nil
            or self.validfn(self.inst, self.reticule, point, anywhere, targeting.allowwater, targeting.deployradius))
end

function Reticule:UpdatePosition(dt)
    local point = self.targetpos
    if point == nil or self.reticule == nil then return end
    self.currentcolour = is_valid_target(self, point) and self.validcolour or self.invalidcolour
    self:UpdateColour()
    if self.updatepositionfn ~= nil then
        self.updatepositionfn(self.inst, point, self.reticule, self.ease, self.smoothing, dt)
    else
        self.reticule.Transform:SetPosition(point.x, 0, point.z)
    end
end

function Reticule:UpdateColour()
    local r, g, b, a = unpack(self.currentcolour)
    self.reticule.AnimState:SetMultColour(r, g, b, a * self.fadealpha * self.blipalpha)
end

function Reticule:Blip()
    if self.reticule == nil then return end
    self.blipalpha = 0
    self.inst:StartUpdatingComponent(self)
end

function Reticule:OnUpdate(dt)
    self.blipalpha = math.min(1, self.blipalpha + 5 * dt)
    if self.blipalpha == 1 then self.inst:StopUpdatingComponent(self) end
    if self.reticule ~= nil then self:UpdateColour() end
end

---@param pos? table a DynamicPosition
function Reticule:PingReticuleAt(pos)
    local point = pos and pos:GetPosition()
    local ping = point and self.pingprefab and SpawnPrefab(self.pingprefab)
    if ping and self.updatepositionfn then return self.updatepositionfn(self.inst, pos, ping) end
    if ping then ping.Transform:SetPosition(point.x, 0, point.z) end
end

return Reticule
