-- The detector's emergency mode is left to the game's scripts.
local Kit = require("util/componentkit")

local IGNORED_TAGS = { "FX", "NOCLICK", "DECOR", "INLIMBO", "burnt", "player", "monster" }
local HAZARD_TAGS = { "fire", "smolder", "witherable" }
local SECONDS_REMEMBERED = 2

---@class FireDetector
---@field detectedItems table<table, table> the task that forgets each recent find
local FireDetector = Class(function(self, inst)
    self.inst = inst
    self.range, self.detectPeriod = TUNING.FIRE_DETECTOR_RANGE, TUNING.FIRE_DETECTOR_PERIOD
    self.detectedItems = {}
    self.emergency, self.emergencyLevel = false, 0
    self.emergencyLevelMax = TUNING.EMERGENCY_BURNT_NUMBER
    self.emergencyLevelFireThreshold = TUNING.EMERGENCY_BURNING_NUMBER
    self.emergencyResponsePeriod = TUNING.EMERGENCY_RESPONSE_TIME
    self.emergencyShutdownPeriod = TUNING.EMERGENCY_SHUT_OFF_TIME
end)

Kit.setters(FireDetector, {
    SetOnFindFireFn = "onfindfire", SetOnBeginEmergencyFn = "onbeginemergency", SetOnEndEmergencyFn = "onendemergency",
    SetOnBeginWarningFn = "onbeginwarning", SetOnUpdateWarningFn = "onupdatewarning",
    SetOnEndWarningFn = "onendwarning",
})
Kit.getters(FireDetector, {
    IsEmergency = "emergency", GetEmergencyLevel = "emergencyLevel", GetMaxEmergencyLevel = "emergencyLevelMax",
})

local function urgency(parts)
    if parts.burnable and parts.burnable:IsBurning() then return 3 end
    if parts.burnable and parts.burnable:IsSmoldering() then return 2 end
    return parts.witherable and not parts.witherable:IsProtected() and 1 or 0
end

local function report_worst_hazard(inst, self)
    local x, y, z = inst.Transform:GetWorldPosition()
    local worst, most = nil, 0
    for _, thing in ipairs(TheSim:FindEntities(x, y, z, self.range, nil, IGNORED_TAGS, HAZARD_TAGS)) do
        local level = self.detectedItems[thing] and 0 or urgency(thing.components)
        if level > most then worst, most = thing, level end
    end
    if not worst then return end
    self.detectedItems[worst] = inst:DoTaskInTime(SECONDS_REMEMBERED, function() self.detectedItems[worst] = nil end)
    Kit.call(self.onfindfire, inst, worst:GetPosition())
end

---@param staggered? boolean whether the first look comes at a random time
function FireDetector:Activate(staggered)
    self:Deactivate()
    local delay = staggered and self.detectPeriod * math.random() or nil
    self.detectTask = self.inst:DoPeriodicTask(self.detectPeriod, report_worst_hazard, delay, self)
end

function FireDetector:Deactivate() Kit.cancel(self, "detectTask") end

---Looks at once, if the detector is active.
function FireDetector:DetectFire()
    if self.detectTask then report_worst_hazard(self.inst, self) end
end

function FireDetector:OnRemoveFromEntity()
    self:Deactivate()
    for thing in pairs(self.detectedItems) do Kit.cancel(self.detectedItems, thing) end
end

function FireDetector:GetDebugString() return self.detectTask and "active" or "inactive" end

return FireDetector
