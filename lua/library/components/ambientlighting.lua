local function grey(level)
    return Vector3(level, level, level) / 255
end

-- Each colour, and the seconds that it takes to fade to it.
local LIGHT = {
    day = { Vector3(255, 230, 158) / 255, 4 },
    dusk = { grey(150), 6 },
    night = { grey(0), 8 },
    full_moon = { Vector3(84, 122, 156) / 255, 8 },
}

---The light of the sky, which decides what is dark enough for night creatures.
---@class AmbientLighting
return Class(function(self, inst)
    self.inst = inst

    local colour, from, target, progress, override = LIGHT.day[1], nil, LIGHT.day, 1, nil

    local function show()
        TheSim:SetAmbientColour((override or colour):Get())
    end

    ---@param dt number
    function self.OnUpdate(_, dt)
        progress = from and math.min(1, progress + dt / target[2]) or 1
        colour = progress < 1 and from + (target[1] - from) * progress or target[1]
        show()
        if progress == 1 then inst:StopUpdatingComponent(self) end
    end
    self.LongUpdate = self.OnUpdate

    ---@return number brightness from 0 to 1
    function self.GetVisualAmbientValue()
        return (colour.x + colour.y + colour.z) / 3
    end

    local function follow_sky()
        local wanted = inst.state.isfullmoon and LIGHT.full_moon or LIGHT[inst.state.phase]
        if wanted == target then return end
        from, target, progress = colour, wanted, POPULATING and 1 or 0
        inst:StartUpdatingComponent(self)
    end

    inst:ListenForEvent("phasechanged", follow_sky)
    inst:ListenForEvent("moonphasechanged2", follow_sky)
    inst:ListenForEvent("overrideambientlighting", function(_, new)
        override = new
        show()
    end)
    show()
end)
