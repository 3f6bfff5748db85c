local Replica = require("components/shared/replica")

---@class SanityReplica
local Sanity = Class(function(self, inst)
    self._oldissane, self._oldisinsanitymode = true, true
    self._issane = net_bool(inst.GUID, "sanity._issane", "issanedirty")
    self._isinsanitymode = net_bool(inst.GUID, "sanity._isinsanitymode", "isinsanitymodedirty")
    Replica.of_player(self, inst)
    local function announce()
        local sane, insanity = self:IsSane(), self:IsInsanityMode()
        if not self.classified or sane == self._oldissane and insanity == self._oldisinsanitymode then return end
        if insanity ~= self._oldisinsanitymode then
            inst:PushEvent("sanitymodechanged", { mode = self:GetSanityMode() })
        end
        self._oldissane, self._oldisinsanitymode = sane, insanity
        inst:PushEvent(sane and "gosane" or insanity and "goinsane" or "goenlightened")
    end
    Replica.on_dirty(inst, { issanedirty = announce, isinsanitymodedirty = announce })
end)
Replica.attachable(Sanity)

local function penalty(net) return net.sanitypenalty:value() / 200 end
local function ceiling(net) return net.maxsanity:value() * (1 - penalty(net)) end
local function percent(net) return net.currentsanity:value() / net.maxsanity:value() end
local function reader(...) return Replica.reader("sanity", ...) end

Sanity.SetCurrent = Replica.meter("currentsanity")
Sanity.SetMax = Replica.meter("maxsanity")
Sanity.SetPenalty = Replica.penalty("sanitypenalty")
Sanity.SetRateScale = Replica.writer("sanityratescale")

Sanity.Max = reader("max", "maxsanity", 100)
Sanity.GetCurrent = reader("current", "currentsanity", 100)
Sanity.MaxWithPenalty = reader("GetMaxWithPenalty", ceiling, 100)
Sanity.GetPercent = reader("GetPercent", percent, 1)
Sanity.GetPenaltyPercent = reader("GetPenaltyPercent", penalty, 0)
Sanity.GetRateScale = reader("GetRateScale", "sanityratescale", RATE_SCALE.NEUTRAL)
Sanity.GetPercentWithPenalty = reader("GetPercentWithPenalty", function(net)
    return net.currentsanity:value() / ceiling(net)
end, 1)

function Sanity:GetPercentNetworked() return self.classified and percent(self.classified) or 1 end
function Sanity:SetIsSane(sane) self._issane:set(sane) end
function Sanity:SetSanityMode(mode) self._isinsanitymode:set(mode == SANITY_MODE_INSANITY) end
function Sanity:IsSane() return self._issane:value() end
function Sanity:IsInsanityMode() return self._isinsanitymode:value() end
function Sanity:IsLunacyMode() return not self:IsInsanityMode() end
function Sanity:IsInsane() return self:IsInsanityMode() and not self:IsSane() end
function Sanity:IsEnlightened() return self:IsLunacyMode() and not self:IsSane() end
function Sanity:IsCrazy() return self:IsInsane() end
function Sanity:GetSanityMode() return self:IsInsanityMode() and SANITY_MODE_INSANITY or SANITY_MODE_LUNACY end

function Sanity:SetGhostDrainMult(ghostdrainmult)
    if self.classified then self.classified.issanityghostdrain:set(ghostdrainmult > 0) end
end

function Sanity:IsGhostDrain()
    local sanity = self.inst.components.sanity
    if sanity then return sanity.ghost_drain_mult > 0 end
    return self.classified ~= nil and self.classified.issanityghostdrain:value()
end

return Sanity
