local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- Text that stays over an entity.
---@class FollowText : Widget
local FollowText = Interface.class("widgets/followtext", function(self, font, size, text)
    Widget._ctor(self, "followtext")
    self.offset, self.screen_offset = Vector3(), Vector3()
    self.text = Parts.Label(self, font, size, text)
    self:StartUpdating()
end)

function FollowText:SetHUD(hud) self.hud = hud end
function FollowText:SetTarget(target) self.target = target end
function FollowText:SetOffset(offset) self.offset = offset end
function FollowText:SetScreenOffset(x, y) self.screen_offset = Vector3(x, y, 0) end
function FollowText:GetScreenOffset() return self.screen_offset.x, self.screen_offset.y end

function FollowText:OnUpdate(dt)
    if self.target == nil or not self.target:IsValid() then return end
    local x, y = TheSim:GetScreenPos(self.target.Transform:GetWorldPosition())
    self:SetPosition(x + self.screen_offset.x, y + self.screen_offset.y)
end

return FollowText
