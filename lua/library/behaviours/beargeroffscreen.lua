require("maputil")

local STEP_TIME, STRIDE, LOOK_AHEAD, SWATHE = 3, 10, 15, 3
local FIRST_TERRITORY_NODES, LATER_TERRITORY_NODES = 8, 4
local TUFTS_PER_UNIT, DIRECTIONS_TRIED, MAX_VEER = 0.05, 12, PI / 8
local OBSTACLE_TAGS = { "running", "tree" }

---@param ents table[]
---@param func fun(ent: table)
function ApplyToEntities(ents, func)
    for _, ent in ipairs(ents) do
        func(ent)
    end
end

--- FindWalkableOffset, kept inside a polygon.
---@return Vector3? offset, number? angle, boolean? deflected
function FindWalkableOffsetWithBoundary(position, start_angle, radius, attempts, check_los, ignore_walls,
    boundarypoints)
    return FindWalkableOffset(position, start_angle, radius, attempts, check_los, ignore_walls, function(point)
        return TheSim:WorldPointInPoly(point.x, point.z, boundarypoints)
    end)
end

--- Moves a giant that nobody can see in strides, flattening the trees on its way and shedding fur.
---@class BeargerOffScreen: BehaviourNode
---@overload fun(inst: table): BeargerOffScreen
BeargerOffScreen = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "BeargerOffScreen")
    self.inst, self.waittime, self.roamedBefore = inst, 0, false
end)

local function flatten(inst, thing)
    local workable, lootdropper = thing.components.workable, thing.components.lootdropper
    if not (workable and workable:CanBeWorked()) then return end
    if lootdropper and thing:HasAnyTag("tree", "boulder") then lootdropper:SetLoot({}) end
    workable:Destroy(inst)
end

--- Despite the name, and as in the game, destroys only what stands within `r` of the line's end, (x2, y2).
function BeargerOffScreen:WorkEntitiesAlongLine(x1, y1, x2, y2, r)
    ApplyToEntities(TheSim:FindEntities(x2, 0, y2, r, nil, nil, OBSTACLE_TAGS), function(thing)
        if thing:IsValid() then flatten(self.inst, thing) end
    end)
end

function BeargerOffScreen:DropTrailItem(x, y, z)
    SpawnPrefab("furtuft").Transform:SetPosition(x, y, z)
end

function BeargerOffScreen:DropTrail(x1, y1, x2, y2, dropsPerUnitChance)
    local length = math.sqrt(distsq(x1, y1, x2, y2))
    for unit = 0, length - 1 do
        if math.random() < dropsPerUnitChance then
            local progress = (unit + math.random()) / length
            self:DropTrailItem(Lerp(x1, x2, progress), 0, Lerp(y1, y2, progress))
        end
    end
end

function BeargerOffScreen:DropGroundPoundTrail()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _ = 1, 3 + math.random() * 3 do
        local angle, distance = math.random() * TWOPI, 3 + math.random() * 8
        self:DropTrailItem(x + distance * math.cos(angle), y, z - distance * math.sin(angle))
    end
end

function BeargerOffScreen:SetupRoaming()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.roamAreaNode = GetClosestNode(x, z)
    local size = self.roamedBefore and LATER_TERRITORY_NODES or FIRST_TERRITORY_NODES
    local centres = {}
    for i, node in ipairs(GrabSubGraphAroundNode(self.roamAreaNode, size)) do
        centres[i] = node.cent
    end
    self.boundary = convexHull(centres)
    self.roamedBefore, self.roamAreaReached = true, false
    self:PickNewDirection_Rampage()
end

---@param lookAhead number
---@param moveRadius number
---@param curAngle? number radians
---@return Vector3 destination, number angle
function BeargerOffScreen:GetRandomWanderDestWithinBoundary(lookAhead, moveRadius, curAngle)
    local here = self.inst:GetPosition()
    local heading = (curAngle or 0) + GetRandomMinMax(-MAX_VEER, MAX_VEER)
    local offset, angle = FindWalkableOffsetWithBoundary(here, heading, lookAhead, DIRECTIONS_TRIED, true, true,
        self.boundary)
    return offset and here + offset * (moveRadius / lookAhead) or here, angle or heading
end

function BeargerOffScreen:PickNewDirection_Rampage()
    if self.roamAreaReached then
        self.destpos, self.lastangle = self:GetRandomWanderDestWithinBoundary(LOOK_AHEAD, STRIDE, self.lastangle)
        return
    end
    local here, centre = self.inst:GetPosition(), self.roamAreaNode.cent
    self.destpos = here + (Vector3(centre[1], 0, centre[2]) - here):GetNormalized() * STRIDE
    self.roamAreaReached = TheSim:WorldPointInPoly(self.destpos.x, self.destpos.z, self.boundary)
end

--- Heads for the centre of a neighbouring node. Visit does not use it.
function BeargerOffScreen:PickNewDirection()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.lastvisitednode = GetClosestNode(x, z)
    self.finaldest = TheWorld.topology.nodes[GetRandomItem(self.lastvisitednode.neighbours)]
    self.destpos = Vector3(self.finaldest.cent[1], 0, self.finaldest.cent[2])
end

function BeargerOffScreen:Roam()
    local from, to = self.inst:GetPosition(), self.destpos
    self.inst.Transform:SetPosition(to:Get())
    self:WorkEntitiesAlongLine(from.x, from.z, to.x, to.z, SWATHE)
    self:DropTrail(from.x, from.z, to.x, to.z, TUFTS_PER_UNIT)
    self:PickNewDirection_Rampage()
end

function BeargerOffScreen:Visit()
    local starting = self.status == READY
    if starting or GetTime() > self.waittime then
        self.status = RUNNING
        self[starting and "SetupRoaming" or "Roam"](self)
        self.waittime = GetTime() + STEP_TIME
    end
    self:Sleep(0.01)
end
