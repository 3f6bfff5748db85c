local GameOnly = require("gameonly")
local Kit = require("util/componentkit")

local POINT_REACH = 3
local NO_COMBAT = "a groundpounder needs a combat component to do damage"

---A stomp that spreads in rings. Each effect reaches as many rings as its `...Rings` field says.
---@class GroundPounder
local GroundPounder = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, numRings = 4, ringDelay = 0.2, initialRadius = 1, radiusStepDistance = 4, ringWidth = 3,
        pointDensity = 0.25, damageRings = 2, destructionRings = 3, platformPushingRings = 2, inventoryPushingRings = 0,
        destroyer = false, burner = false, usePointMode = true, groundpounddamagemult = 1,
        groundpoundfx = "groundpound_fx", groundpoundringfx = "groundpoundring_fx",
        noTags = { "FX", "NOCLICK", "DECOR", "INLIMBO", "groundpound_immune" },
    })
end)

function GroundPounder:UseRingMode() self.usePointMode = nil end

local function radius_of(self, ring) return self.initialRadius + (ring - 1) * self.radiusStepDistance end

---@return Vector3[][] points by ring
function GroundPounder:GetPoints(pt)
    local rings = {}
    for ring = 1, self.numRings do
        local radius = math.max(0, radius_of(self, ring) + (not self.usePointMode and self.fxRadiusOffset or 0))
        local count = math.floor(2 * math.pi * radius * self.pointDensity)
        rings[ring] = {}
        if ring == 1 and count <= 4 then radius, count = 0, 1 end
        for i = 1, count do
            local angle = 2 * math.pi * i / count
            rings[ring][i] = Vector3(pt.x + radius * math.cos(angle), 0, pt.z + radius * math.sin(angle))
        end
    end
    return rings
end

local function wreck(self, victim)
    local parts = victim.components
    if self.destroyer and parts.workable and parts.workable:CanBeWorked() and parts.workable.action ~= ACTIONS.NET then
        parts.workable:Destroy(self.inst)
    end
    if self.burner and victim:IsValid() and not victim:IsInLimbo() and parts.burnable and not parts.fueled
        and not parts.burnable:IsBurning() and not victim:HasTag("burnt") then
        parts.burnable:Ignite()
    end
end

local function hurt(self, victim, hit)
    local combat = self.inst.components.combat
    if not (victim:IsValid() and victim.components.health) or Kit.is_dead(victim) or not combat:CanTarget(victim) then
        return
    end
    hit[victim] = true
    combat:DoAttack(victim, nil, nil, nil, self.groundpounddamagemult)
end

local function strike(self, victims, breakobjects, dodamage, pushitems, hit)
    local combat = dodamage and self.inst.components.combat
    local area_was_off = combat and combat.areahitdisabled
    if combat then combat:EnableAreaDamage(false) end
    for _, victim in ipairs(victims) do
        if victim ~= self.inst and victim:IsValid() then
            if breakobjects then wreck(self, victim) end
            if combat and not hit[victim] then hurt(self, victim, hit) end
            if pushitems and victim:IsValid() and victim.components.inventoryitem then
                Kit.tell(victim, "mine", "Deactivate")
                Launch(victim, self.inst)
                victim.components.inventoryitem:SetLanded(false, true)
            end
        end
    end
    if combat then combat:EnableAreaDamage(not area_was_off) end
end

local function rock_boats(self, centre, reach, rocked)
    reach = reach + TUNING.MAX_WALKABLE_PLATFORM_RADIUS
    for _, boat in ipairs(TheSim:FindEntities(centre.x, 0, centre.z, reach, { "walkableplatform" }, self.noTags)) do
        local away = (boat:GetPosition() - self.inst:GetPosition()):GetNormalized()
        if not rocked[boat] then Kit.tell(boat, "boatphysics", "ApplyForce", away.x, away.z, 3) end
        rocked[boat] = true
    end
end

local function raise_dust(self, points)
    for _, point in ipairs(points) do
        if TheWorld.Map:IsPassableAtPoint(point:Get()) then
            SpawnPrefab(self.groundpoundfx).Transform:SetPosition(point.x, 0, point.z)
        end
    end
end

function GroundPounder:DestroyPoints(points, breakobjects, dodamage, pushplatforms, pushinventoryitems, spawnfx)
    assert(not dodamage or self.inst.components.combat, NO_COMBAT)
    local rocked = {}
    for _, point in ipairs(points) do
        local victims = TheSim:FindEntities(point.x, point.y, point.z, POINT_REACH, nil, self.noTags)
        strike(self, victims, breakobjects, dodamage, pushinventoryitems, {})
        if pushplatforms then rock_boats(self, point, POINT_REACH, rocked) end
    end
    if spawnfx ~= false then raise_dust(self, points) end
end

function GroundPounder:DestroyRing(pt, radius, points, breakobjects, dodamage, pushplatforms, pushinventoryitems,
    spawnfx, ents_hit, platforms_hit)
    assert(not dodamage or self.inst.components.combat, NO_COMBAT)
    local victims, inner = {}, math.max(0, radius - self.ringWidth)
    for _, victim in ipairs(TheSim:FindEntities(pt.x, 0, pt.z, radius + self.ringWidth, nil, self.noTags)) do
        if victim:GetDistanceSqToPoint(pt.x, 0, pt.z) >= inner ^ 2 then victims[#victims + 1] = victim end
    end
    strike(self, victims, breakobjects, dodamage, pushinventoryitems, ents_hit or {})
    if pushplatforms then rock_boats(self, pt, radius + self.ringWidth, platforms_hit or {}) end
    if spawnfx ~= false then raise_dust(self, points) end
end

function GroundPounder:GroundPound(pt, ents_hit)
    local inst, rocked = self.inst, {}
    pt, ents_hit = pt or inst:GetPosition(), ents_hit or {}
    SpawnPrefab(self.groundpoundringfx).Transform:SetPosition(pt:Get())
    for ring, points in ipairs(self:GetPoints(pt)) do
        local breaks, hurts = ring <= self.destructionRings, ring <= self.damageRings
        local rocks, pushes = ring <= self.platformPushingRings, ring <= self.inventoryPushingRings
        local dusty = ring <= (self.fxRings or self.numRings)
        inst:DoTaskInTime((ring - 1) * self.ringDelay, function()
            if self.usePointMode then return self:DestroyPoints(points, breaks, hurts, rocks, pushes, dusty) end
            self:DestroyRing(pt, radius_of(self, ring), points, breaks, hurts, rocks, pushes, dusty, ents_hit, rocked)
        end)
    end
    Kit.call(self.groundpoundFn, inst)
end

GroundPounder.GroundPound_Offscreen = GameOnly.placeholder("method", "groundpounder:GroundPound_Offscreen")

function GroundPounder:GetDebugString()
    return ("rings: %d, damaging: %d, destroying: %d"):format(self.numRings, self.damageRings, self.destructionRings)
end

return GroundPounder
