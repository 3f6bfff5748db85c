local Kit = require("util/componentkit")

---@class HomeSeeker
local HomeSeeker = Class(function(self, inst)
    self.inst = inst
    self.removecomponent = true
    self.onhomeremoved = function()
        self:SetHome(nil)
        if self.removecomponent and inst.components.homeseeker == self then inst:RemoveComponent("homeseeker") end
    end
end)

Kit.getters(HomeSeeker, { GetHome = "home" })

function HomeSeeker:HasHome()
    return self.home ~= nil and self.home:IsValid() and not Kit.tell(self.home, "burnable", "IsBurning")
end

function HomeSeeker:SetHome(home)
    if self.home then self.inst:RemoveEventCallback("onremove", self.onhomeremoved, self.home) end
    self.home = home
    if home then self.inst:ListenForEvent("onremove", self.onhomeremoved, home) end
end

function HomeSeeker:GoHome(shouldrun)
    if not self.home then return end
    local action, locomotor = BufferedAction(self.inst, self.home, ACTIONS.GOHOME), self.inst.components.locomotor
    if locomotor then locomotor:PushAction(action, shouldrun) else self.inst:PushBufferedAction(action) end
end

function HomeSeeker:GetHomePos() return self.home and self.home:GetPosition() end
function HomeSeeker:GetDebugString() return "home: " .. tostring(self.home) end

---@return number? seconds
function HomeSeeker:GetHomeDirectTravelTime()
    if not self.home then return nil end
    local speed = math.max(Kit.tell(self.inst, "locomotor", "GetWalkSpeed") or 0, TUNING.WILSON_WALK_SPEED)
    return math.sqrt(self.inst:GetDistanceSqToInst(self.home)) / speed
end

return HomeSeeker
