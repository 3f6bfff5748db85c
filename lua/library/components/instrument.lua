local Kit = require("util/componentkit")

local DEAF_TAGS = { "FX", "DECOR", "INLIMBO" }

---@class Instrument
---@field onheard fun(listener: table, musician: table, instrument: table)?
local Instrument = Class(function(self, inst)
    self.inst = inst
    self.range = 15
end)

Kit.setters(Instrument, {
    SetRange = "range", SetOnHeardFn = "onheard", SetOnPlayedFn = "onplayed",
    SetOnFinishedPlayingFn = "onfinishedplaying",
})

function Instrument:SetAssetOverrides(build, symbol, sound)
    self.override_build, self.override_symbol, self.override_sound = build, symbol, sound
end

function Instrument:GetAssetOverrides() return self.override_build, self.override_symbol, self.override_sound end

function Instrument:Play(musician)
    local inst = self.inst
    Kit.call(self.onplayed, inst, musician)
    local x, y, z = musician.Transform:GetWorldPosition()
    for _, listener in ipairs(self.onheard and TheSim:FindEntities(x, y, z, self.range, nil, DEAF_TAGS) or {}) do
        if listener ~= inst then self.onheard(listener, musician, inst) end
    end
    Kit.call(self.onfinishedplaying, inst, musician)
    return true
end

return Instrument
