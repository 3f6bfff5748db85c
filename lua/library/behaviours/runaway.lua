local Steering = require("behaviours/shared/steering")

local THINK_PERIOD = 0.25
local LOOK_AHEAD, DIRECTIONS_TRIED, DETOUR_TIME = 6, 8, 1

--- Flees from a hunter seen within `see_dist` until it is `safe_dist` away. `hunterparams` is a tag, a filter
--- function, or a table of tags, notags, oneoftags, fn, getfn and seeequipped.
---@class RunAway: BehaviourNode
RunAway = Class(BehaviourNode, function(self, inst, hunterparams, see_dist, safe_dist, fn, runhome, fix_overhang,
                                        walk_instead, safe_point_fn)
    BehaviourNode._ctor(self, "RunAway")
    self.inst, self.see_dist, self.safe_dist = inst, see_dist, safe_dist
    self.shouldrunfn, self.runshomewhenchased, self.fix_overhang = fn, runhome, fix_overhang
    self.walk_instead, self.safe_point_fn = walk_instead, safe_point_fn
    if type(hunterparams) == "string" then
        self.huntertags, self.hunternotags = { hunterparams }, { "NOCLICK" }
    elseif type(hunterparams) == "table" then
        self.hunterfn, self.gethunterfn = hunterparams.fn, hunterparams.getfn
        self.huntertags, self.hunternotags = hunterparams.tags, hunterparams.notags
        self.hunteroneoftags, self.hunterseeequipped = hunterparams.oneoftags, hunterparams.seeequipped
    else
        self.hunterfn = hunterparams
    end
end)

function RunAway:__tostring()
    return ("fleeing %s until %s away"):format(tostring(self.hunter), tostring(self.safe_dist))
end

local function find_open_angle(self, from, degrees)
    local locomotor = self.inst.components.locomotor
    local Find = locomotor:IsAquatic() and FindSwimmableOffset or FindWalkableOffset
    local on_water = not locomotor:IsAquatic() and locomotor:CanPathfindOnWater() or nil
    for _, ignore_walls in ipairs({ false, true }) do
        local _, angle, deflected =
            Find(from, degrees * DEGREES, LOOK_AHEAD, DIRECTIONS_TRIED, true, ignore_walls, nil, on_water)
        if angle then return angle / DEGREES, deflected end
    end
    if self.fix_overhang and not TheWorld.Map:IsAboveGroundAtPoint(from:Get()) then
        local FindFooting = locomotor:IsAquatic() and FindNearbyOcean or FindNearbyLand
        local footing = FindFooting(from, 1)
        if footing then return self.inst:GetAngleToPoint(footing), true end
    end
end

---@param pt Vector3 where the entity is
---@param hp Vector3 where the hunter is
---@param sp? Vector3 a safe point to lean towards
---@return number degrees
function RunAway:GetRunAngle(pt, hp, sp)
    if self.avoid_angle and GetTime() - self.avoid_time < DETOUR_TIME then return self.avoid_angle end
    self.avoid_angle, self.avoid_time = nil, nil

    local away = self.inst:GetAngleToPoint(hp) + 180
    if away > 360 then away = away - 360 end
    if sp then
        local from_hunter, to_safety = (pt - hp):GetNormalized(), (sp - pt):GetNormalized()
        away = self.inst:GetAngleToPoint(pt + from_hunter + to_safety)
    end
    local open, deflected = find_open_angle(self, pt, away)
    if deflected then self.avoid_angle, self.avoid_time = open, GetTime() end
    return open or away
end

local function is_worn_by_stranger(inst, item)
    local equippable, inventoryitem = item.components.equippable, item.components.inventoryitem
    local wearer = equippable and equippable:IsEquipped() and inventoryitem and inventoryitem.owner
    return wearer and wearer ~= (inst.components.follower and inst.components.follower:GetLeader())
end

local function find_hunter(self)
    local inst = self.inst
    if self.gethunterfn then
        local hunter = self.gethunterfn(inst)
        return Steering.IsPresent(hunter) and inst:IsNear(hunter, self.see_dist) and hunter or nil
    end
    if not self.hunterseeequipped then
        return FindEntity(inst, self.see_dist, self.hunterfn, self.huntertags, self.hunternotags, self.hunteroneoftags)
    end
    local x, y, z = inst.Transform:GetWorldPosition()
    local nearby = TheSim:FindEntities(x, y, z, self.see_dist, self.huntertags, self.hunternotags, self.hunteroneoftags)
    for _, other in ipairs(nearby) do
        local noticed = other ~= inst and (other.entity:IsVisible() or is_worn_by_stranger(inst, other))
        if noticed and (self.hunterfn == nil or self.hunterfn(other, inst)) then return other end
    end
end

local function can_run_home(self)
    local homeseeker = self.runshomewhenchased and self.inst.components.homeseeker
    local burnable = homeseeker and homeseeker.home and homeseeker.home.components.burnable
    return homeseeker and not (burnable and burnable:IsBurning())
end

local function flee(self)
    local inst, locomotor = self.inst, self.inst.components.locomotor
    local here, hunter = inst:GetPosition(), self.hunter:GetPosition()
    local angle = self:GetRunAngle(here, hunter, self.safe_point_fn and self.safe_point_fn(inst))
    if angle then locomotor[self.walk_instead and "WalkInDirection" or "RunInDirection"](locomotor, angle) end
    local safe = distsq(here, hunter) > self.safe_dist ^ 2
    if safe or not angle then
        self.status = safe and SUCCESS or FAILED
        locomotor:Stop()
    end
end

function RunAway:Visit()
    if self.status == READY then
        self.hunter = find_hunter(self)
        if self.hunter and self.shouldrunfn and not self.shouldrunfn(self.hunter, self.inst) then self.hunter = nil end
        self.status = self.hunter and RUNNING or FAILED
    end
    if self.status ~= RUNNING then return end
    if self.gethunterfn then self.hunter = self.gethunterfn(self.inst) end
    if not Steering.IsPresent(self.hunter) then
        self.status = FAILED
        return self.inst.components.locomotor:Stop()
    end
    if can_run_home(self) then
        self.inst.components.homeseeker:GoHome(true)
    else
        flee(self)
    end
    self:Sleep(THINK_PERIOD)
end
