local Interface = require("gameonly/interface")
local Widget = require("widgets/widget")

---@class UIAnim : Widget
local UIAnim = Interface.class("widgets/uianim", function(self)
    Widget._ctor(self, "UIAnim")
    self.inst.entity:AddAnimState()
end)

function UIAnim:GetAnimState() return self.inst.AnimState end
function UIAnim:SetFacing(dir) self.inst.UITransform:SetFacing(dir) end
function UIAnim:GetVisualBB() return self.inst.AnimState:GetVisualBB() end

function UIAnim:GetBoundingBoxSize()
    local left, bottom, right, top = self:GetVisualBB()
    return right - left, top - bottom
end

return UIAnim
