-- Only the server has this. Each change of `charges` goes to the replica, and from there to the clients.
local function publish(self, charges)
    self.inst.replica.sprinter:SetCharges(charges)
end

local Sprinter = Class(function(self, inst)
    self.inst = inst
    self.charges = TUNING.SPRINT.CHARGES
    inst:DoPeriodicTask(TUNING.SPRINT.RECHARGE_SECONDS, function()
        self.charges = math.min(self.charges + 1, TUNING.SPRINT.CHARGES)
    end)
end, nil, { charges = publish })

--- Any client can ask at any time, so the server decides.
function Sprinter:Start()
    if self.charges == 0 or self.burst or self.inst:HasTag("playerghost") then return end
    local locomotor = self.inst.components.locomotor
    self.charges = self.charges - 1
    locomotor:SetExternalSpeedMultiplier(self.inst, "sprint", TUNING.SPRINT.SPEED)
    self.burst = self.inst:DoTaskInTime(TUNING.SPRINT.SECONDS, function()
        locomotor:RemoveExternalSpeedMultiplier(self.inst, "sprint")
        self.burst = nil
    end)
end

function Sprinter:OnSave()
    return { charges = self.charges }
end

function Sprinter:OnLoad(data)
    self.charges = data.charges or self.charges
end

return Sprinter
