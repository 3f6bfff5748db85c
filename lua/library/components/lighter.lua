local Kit = require("util/componentkit")

---@class Lighter
local Lighter = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("lighter")
end)

Kit.setters(Lighter, { SetOnLightFn = "onlight" })
Lighter.OnRemoveFromEntity = Kit.untag("lighter")

function Lighter:Light(target, doer)
    local burnt_out = target:HasTag("fueldepleted") and not target:HasTag("burnableignorefuel")
    if target.components.burnable and not burnt_out and not target:HasTag("INLIMBO") then
        target.components.burnable:Ignite(nil, self.inst, doer)
        Kit.call(self.onlight, self.inst, target)
    end
    target:PushEvent("onlighterlight")
end

return Lighter
