local Text = require("widgets/text")
local Widget = require("widgets/widget")

local SprintCounter = Class(Widget, function(self, owner)
    Widget._ctor(self, "SprintCounter")
    self.text = self:AddChild(Text(NUMBERFONT, 28))

    local function refresh()
        self.text:SetString("Sprints: " .. owner.replica.sprinter:GetCharges())
    end
    self.inst:ListenForEvent("sprintsdirty", refresh, owner)
    refresh()
end)

return SprintCounter
