local StayNear = require("behaviours/shared/staynear")

local function as_list(tags)
    return type(tags) == "string" and { tags } or tags
end

--- Runs to within `safe_dist` of the nearest entity within `see_dist` that matches the tags.
---@class FindClosest: BehaviourNode
FindClosest = Class(BehaviourNode, function(self, inst, see_dist, safe_dist, tags, exclude_tags, one_of_tags)
    BehaviourNode._ctor(self, "FindClosest")
    self.inst, self.see_dist, self.safe_dist, self.lastchecktime = inst, see_dist, safe_dist, 0
    self.tags, self.exclude_tag, self.one_of_tags = as_list(tags), as_list(exclude_tags), as_list(one_of_tags)
end)

function FindClosest:DBString()
    return "keeping by " .. tostring(self.targ)
end

function FindClosest:PickTarget()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local found = TheSim:FindEntities(x, y, z, self.see_dist, self.tags, self.exclude_tag, self.one_of_tags)
    self.targ, self.lastchecktime = found[found[1] == self.inst and 2 or 1], GetTime()
end

local function matches(self, target)
    return (self.tags == nil or target:HasAllTags(self.tags))
        and not (self.exclude_tag and target:HasAnyTag(self.exclude_tag))
        and (self.one_of_tags == nil or target:HasAnyTag(self.one_of_tags))
end

function FindClosest:Visit()
    if not StayNear.Track(self) then return end
    self.status = StayNear.Close(self, matches)
    if self.status == FAILED then self.targ = nil end
end
