local Steering = require("behaviours/shared/steering")

local THINK_PERIOD, TOLERANCE = 0.125, 0.4
local DIRECTIONS_TRIED, DETOUR_TIME = 8, 1

--- Moves, inwards or outwards, until it is `safe_dist` from the entity that `hunterparams.getfn` returns.
--- It fails on getting there, so the next branch runs. The game has it from build 740477.
---@class RunToDist: BehaviourNode
RunToDist = Class(BehaviourNode, function(self, inst, hunterparams, safe_dist, fn, fix_overhang, walk_instead,
                                          allow_boats)
    BehaviourNode._ctor(self, "RunToDist")
    self.inst, self.gethunterfn, self.safe_dist, self.shouldrunfn = inst, hunterparams.getfn, safe_dist, fn
    self.fix_overhang, self.walk_instead, self.allow_boats = fix_overhang, walk_instead, allow_boats
end)

function RunToDist:__tostring()
    return ("backing off from %s until %s away"):format(tostring(self.hunter), tostring(self.safe_dist))
end

---@param pt Vector3 where the entity is
---@param hp Vector3 where the hunter is
---@param safe_dist number
---@return Vector3? offset from the hunter
function RunToDist:GetRunPosition(pt, hp, safe_dist)
    if self.avoid_angle and GetTime() - self.avoid_time < DETOUR_TIME then return self.avoid_angle end
    local locomotor = self.inst.components.locomotor
    local aquatic, outwards = locomotor:IsAquatic(), math.atan2(hp.z - pt.z, pt.x - hp.x)
    local function search(ignore_walls)
        if aquatic then
            return FindSwimmableOffset(hp, outwards, safe_dist, DIRECTIONS_TRIED, true, ignore_walls, nil,
                self.allow_boats)
        end
        return FindWalkableOffset(hp, outwards, safe_dist, DIRECTIONS_TRIED, true, ignore_walls, nil,
            locomotor:CanPathfindOnWater(), self.allow_boats)
    end
    local offset, _, deflected = search(false)
    if offset == nil then offset, _, deflected = search(true) end
    if offset == nil and self.fix_overhang and not TheWorld.Map:IsAboveGroundAtPoint(pt:Get()) then
        local footing = (aquatic and FindNearbyOcean or FindNearbyLand)(pt, 1)
        offset = footing and footing - hp
    end
    self.avoid_angle, self.avoid_time = deflected and offset or nil, deflected and GetTime() or nil
    return offset
end

function RunToDist:Visit()
    local inst = self.inst
    if self.status == READY then
        local hunter = self.gethunterfn(inst)
        self.hunter = hunter and (self.shouldrunfn == nil or self.shouldrunfn(hunter, inst)) and hunter or nil
        self.status = self.hunter and RUNNING or FAILED
    end
    if self.status ~= RUNNING then return end

    local locomotor, here = inst.components.locomotor, inst:GetPosition()
    local centre = Steering.IsPresent(self.hunter) and self.hunter:GetPosition()
    local offset = centre and self:GetRunPosition(here, centre, FunctionOrValue(self.safe_dist, inst, self.hunter))
    if not offset or distsq(here, centre + offset) <= TOLERANCE ^ 2 then
        self.status = FAILED
        return locomotor:Stop()
    end
    locomotor.dest = nil
    locomotor:GoToPoint(centre + offset, nil, not self.walk_instead)
    self:Sleep(THINK_PERIOD)
end
