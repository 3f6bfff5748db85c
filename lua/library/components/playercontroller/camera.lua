-- Turning and zooming the camera.
local PlayerController = {}

local TURN_REPEAT_SECONDS, ZOOM_REPEAT_SECONDS = 0.25, 0.1

local function turn_camera(self, sign, speed)
    if self.inst.HUD == nil or not TheCamera:CanControl() then return end
    local heading = TheCamera:GetHeadingTarget()
    if speed ~= nil then return TheCamera:SetContinuousHeadingTarget(heading + sign * speed, sign * speed) end
    TheCamera:SetHeadingTarget(heading + sign * (TheWorld:HasTag("cave") and 22.5 or 45))
    if IsPaused() then TheCamera:Snap() end
end

---@param speed? number degrees; one step if nil
function PlayerController:RotLeft(speed)
    turn_camera(self, -1, speed)
end

---@param speed? number degrees; one step if nil
function PlayerController:RotRight(speed)
    turn_camera(self, 1, speed)
end

local function is_due(self, field, seconds, first, second)
    local now = GetStaticTime()
    if self[field] ~= nil and now - self[field] <= seconds then return nil end
    local control = TheInput:IsControlPressed(first) and first or TheInput:IsControlPressed(second) and second or nil
    if control ~= nil then self[field] = now end
    return control
end

function PlayerController:DoCameraControl()
    local enabled, may_walk = self:IsEnabled()
    if not TheCamera:CanControl() or not (enabled or may_walk) then return end
    local turn = is_due(self, "lastrottime", TURN_REPEAT_SECONDS, CONTROL_ROTATE_LEFT, CONTROL_ROTATE_RIGHT)
    if turn ~= nil then
        if (turn == CONTROL_ROTATE_LEFT) ~= Profile:GetInvertCameraRotation() then
            self:RotLeft()
        else
            self:RotRight()
        end
    end
    local zoom = is_due(self, "lastzoomtime", ZOOM_REPEAT_SECONDS, CONTROL_ZOOM_IN, CONTROL_ZOOM_OUT)
    if zoom ~= nil then TheCamera[zoom == CONTROL_ZOOM_IN and "ZoomIn" or "ZoomOut"](TheCamera) end
end

function PlayerController:OnWallUpdate(dt)
    if self.handler ~= nil then self:DoCameraControl() end
end

return PlayerController
