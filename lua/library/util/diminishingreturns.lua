-- Resistance that a boss builds up each time it is frozen or put to sleep, and slowly loses again.
local Kit = require("util/componentkit")

local DECAY, DECAY_PERIOD = 0.1, 30
local Diminishing = {}

local function decay(_, self) self:SetExtraResist(self.extraresist - DECAY) end

function Diminishing.set(self, resist, most)
    resist = math.clamp(resist, 0, most)
    self.extraresist = resist
    if resist <= 0 then return Kit.cancel(self, "diminishingtask") end
    self.diminishingtask = self.diminishingtask or self.inst:DoPeriodicTask(DECAY_PERIOD, decay, nil, self)
end

function Diminishing.save(self)
    return (self.extraresist or 0) > 0 and { extraresist = math.floor(self.extraresist * 10) * 0.1 } or nil
end

function Diminishing.load(self, data)
    if data.extraresist then self:SetExtraResist(data.extraresist) end
end

return Diminishing
