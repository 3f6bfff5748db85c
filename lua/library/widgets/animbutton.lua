local Interface = require("gameonly/interface")
local Button = require("widgets/button")
local UIAnim = require("widgets/uianim")

---@class AnimButton : Button
return Interface.class("widgets/animbutton", function(self, animname, states)
    Button._ctor(self)
    self.animstates = states or { idle = "idle", over = "over", disabled = "disabled" }
    self.anim = self:AddChild(UIAnim())
    self.anim:GetAnimState():SetBank(animname)
    self.anim:GetAnimState():SetBuild(animname)
    self.anim:GetAnimState():PlayAnimation(self.animstates.idle)
end)
