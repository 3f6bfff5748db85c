local WANDER_AWAY_DIST, DIRECTIONS = 100, 12
local THROUGH_WALLS = { ignorewalls = true }

--- A point far from `pt`, in a random direction, that a giant can walk to in a straight line.
---@param pt Vector3
---@return Vector3? point nil when every direction is blocked
function GetWanderAwayPoint(pt)
    local first = math.random() * TWOPI
    for turn = 0, DIRECTIONS - 1 do
        local angle = first - turn * TWOPI / DIRECTIONS
        local far = Vector3(pt.x + WANDER_AWAY_DIST * math.cos(angle), pt.y, pt.z - WANDER_AWAY_DIST * math.sin(angle))
        if TheWorld.Map:IsPassableAtPoint(far.x, far.y, far.z, false, true)
            and TheWorld.Pathfinder:IsClear(pt.x, pt.y, pt.z, far.x, far.y, far.z, THROUGH_WALLS) then
            return far
        end
    end
end
