local Kit = require("util/componentkit")

---Remembers where a creature lives.
---@class HomeSeeker
---@field home? EntityScript
---@field removecomponent boolean whether the component goes when the home does
local HomeSeeker = Class(function(self, inst)
    self.inst, self.removecomponent = inst, true
    function self.onhomeremoved(home)
        if home ~= self.home then return end
        self:SetHome(nil)
        if self.removecomponent then inst:RemoveComponent("homeseeker") end
    end
end)

Kit.getters(HomeSeeker, { GetHome = "home" })

---@param home? EntityScript
function HomeSeeker:SetHome(home)
    if self.home then self.inst:RemoveEventCallback("onremove", self.onhomeremoved, self.home) end
    if home then self.inst:ListenForEvent("onremove", self.onhomeremoved, home) end
    self.home = home
end

---@return Vector3?
function HomeSeeker:GetHomePos() return self.home and self.home:GetPosition() end
---@return boolean
function HomeSeeker:HasHome() return self.home ~= nil and not Kit.tell(self.home, "burnable", "IsBurning") end

---@param shouldrun? boolean
function HomeSeeker:GoHome(shouldrun)
    if not self.home then return end
    local act, locomotor = BufferedAction(self.inst, self.home, ACTIONS.GOHOME), self.inst.components.locomotor
    if locomotor then locomotor:PushAction(act, shouldrun) else self.inst:PushBufferedAction(act) end
end

---@return number? seconds
function HomeSeeker:GetHomeDirectTravelTime()
    if not self.home then return nil end
    local speed = math.max(TUNING.WILSON_WALK_SPEED, Kit.tell(self.inst, "locomotor", "GetWalkSpeed") or 0)
    return math.sqrt(self.inst:GetDistanceSqToPoint(self.home:GetPosition())) / speed
end

function HomeSeeker:GetDebugString() return self.home and "lives at " .. tostring(self.home) or "homeless" end

return HomeSeeker
