local StayNear = require("behaviours/shared/staynear")

local MOVE_PERIOD = 1
local LIGHT_TAGS = { "lightsource" }

--- Runs to within `safe_dist` of the nearest light within `see_dist`.
---@class FindLight: BehaviourNode
---@overload fun(inst: table, see_dist: number, safe_dist: number|function): FindLight
FindLight = Class(BehaviourNode, function(self, inst, see_dist, safe_dist)
    BehaviourNode._ctor(self, "FindLight")
    self.inst, self.see_dist, self.safe_dist = inst, see_dist, safe_dist
    self.lastchecktime, self.lastfollowchecktime = 0, 0
end)

function FindLight:DBString()
    return "keeping to the glow of " .. tostring(self.targ)
end

function FindLight:PickTarget()
    self.targ, self.lastchecktime = GetClosestInstWithTag(LIGHT_TAGS, self.inst, self.see_dist), GetTime()
end

local function is_lit(_, light)
    return light:HasTag("lightsource")
end

function FindLight:Visit()
    if StayNear.Track(self) and GetTime() - self.lastfollowchecktime > MOVE_PERIOD then
        self.lastfollowchecktime, self.status = GetTime(), StayNear.Close(self, is_lit)
    end
end
