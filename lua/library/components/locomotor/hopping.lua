local Kit = require("util/componentkit")

---@class LocoMotor
local LocoMotor = {}

local SCAN_STEP, LANDING_RANGE, EDGE_MARGIN = 0.5, 1, 0.25
local HOP_COOLDOWN = 0.2
local WALL_TAGS, BLOCKER_TAGS = { "wall" }, { "blocker" }

---@param enabled boolean
function LocoMotor:SetAllowPlatformHopping(enabled)
    self.allow_platform_hopping = enabled
    if enabled then self.last_platform_visited = "not yet known" end
end

--- Makes the entity lean on an edge for a few ticks before it hops.
---@param enable boolean
function LocoMotor:EnableHopDelay(enable)
    self.hop_delay = enable ~= false and (self.hop_delay or { starttick = -1, lasttick = -1 }) or nil
end

---@param speed_mult? number
---@return number
function LocoMotor:GetHopDistance(speed_mult)
    return self.hop_distance_fn and self.hop_distance_fn(self.inst, speed_mult or 1) or self.hop_distance
end

--- Whether the ground `radius` ahead is neither land nor the platform underfoot.
---@return boolean
function LocoMotor:CheckEdge(my_platform, map, my_x, my_z, dir_x, dir_z, radius)
    local x, z = my_x + dir_x * radius, my_z + dir_z * radius
    local platform = map:GetPlatformAtPoint(x, z)
    return platform ~= my_platform or not (platform or map:IsVisualGroundAtPoint(x, 0, z))
end

---@return boolean
function LocoMotor:IsAtEdge(my_platform, map, my_x, my_z, dir_x, dir_z)
    for offset = -EDGE_MARGIN, EDGE_MARGIN, EDGE_MARGIN do
        local reach = self.inst.Physics:GetRadius() + offset
        if self:CheckEdge(my_platform, map, my_x, my_z, dir_x, dir_z, reach) then return true end
    end
    return false
end

---@param my_platform? table
---@param dest_platform table
---@return boolean
function LocoMotor:IsValidDestinationPlatform(my_platform, dest_platform)
    if dest_platform == my_platform then return true end
    local deck, rider = dest_platform.components.walkableplatform, self.inst.replica.rider
    if not deck then return not dest_platform:HasTag("walkableplatform_full") end
    local turned_away = deck.player_only and not self.inst.isplayer or deck.no_mounts and rider and rider:IsRiding()
    return not (turned_away or deck:IsFull())
end

local function is_walled_off(x, z)
    for _, wall in ipairs(TheSim:FindEntities(x, 0, z, 1, WALL_TAGS)) do
        local solid = wall.Physics and wall.Physics:IsActive()
        if solid and wall.entity:IsVisible() and not wall.entity:GetParent() then return true end
    end
    return false
end

local function has_leaned_long_enough(self, from, to)
    local delay, tick = self.hop_delay, GetTick()
    if delay == nil or self.dest then return true end
    if delay.from_platform ~= from or delay.to_platform ~= to or tick > delay.lasttick + 1 then
        delay.from_platform, delay.to_platform, delay.starttick = from, to, tick
    end
    delay.lasttick = tick
    local needed = 0
    for _, platform in pairs({ from, to }) do
        local hopdelay = platform.components.platformhopdelay
        needed = math.max(needed, hopdelay and hopdelay:GetDelayTicks() or 0)
    end
    return tick >= delay.starttick + needed
end

---@return "platform"|"land"|nil footing, table? platform
local function footing_at(self, my_platform, map, x, z)
    local platform = map:GetPlatformAtPoint(x, z)
    if platform and self:IsValidDestinationPlatform(my_platform, platform) then return "platform", platform end
    return map:IsVisualGroundAtPoint(x, 0, z) and "land" or nil
end

--- A hop ends on the second foothold along the ray, a little way in from the edge.
---@return boolean can_hop, number x, number z, table? platform
function LocoMotor:ScanForPlatformInDir_Internal(my_platform, map, my_x, my_z, dir_x, dir_z, steps, steps_to_land,
                                                 step_size, nodelay, from_floating)
    local footholds = 0
    for step = 1, from_floating and steps_to_land or steps or 0 do
        local x, z = my_x + dir_x * step * step_size, my_z + dir_z * step * step_size
        local footing, platform = footing_at(self, my_platform, map, x, z)
        if footing == "land" and is_walled_off(x, z) then break end
        local is_new = platform ~= my_platform and platform ~= self.last_platform_visited
        if footing and (is_new or from_floating) then footholds = footholds + 1 end
        if footholds == 2 then
            if not (nodelay or has_leaned_long_enough(self, my_platform, platform)) then break end
            return true, x, z, platform
        end
    end
    return false, 0, 0, nil
end

---@return boolean can_hop, number x, number z, table? platform
function LocoMotor:ScanForPlatformInDir(my_platform, map, my_x, my_z, dir_x, dir_z, steps, step_size)
    if not self:IsAtEdge(my_platform, map, my_x, my_z, dir_x, dir_z) then return false, 0, 0, nil end
    return self:ScanForPlatformInDir_Internal(my_platform, map, my_x, my_z, dir_x, dir_z, steps, nil, step_size)
end

---@return boolean can_hop, number x, number z, table? platform
function LocoMotor:ScanForPlatformInDirFromFloating(map, my_x, my_z, dir_x, dir_z, steps_to_platform, steps_to_land,
                                                    step_size, nodelay)
    return self:ScanForPlatformInDir_Internal(nil, map, my_x, my_z, dir_x, dir_z, steps_to_platform, steps_to_land,
        step_size, nodelay, true)
end

---@return boolean
function LocoMotor:TestForBlocked(my_x, my_z, dir_x, dir_z, radius, test_length)
    for distance = SCAN_STEP, test_length + LANDING_RANGE, SCAN_STEP do
        local x, z = my_x + dir_x * distance, my_z + dir_z * distance
        if TheSim:FindEntities(x, 0, z, radius + SCAN_STEP, BLOCKER_TAGS)[1] then return true end
    end
    return false
end

---@return boolean can_hop, number x, number z, table? platform, boolean blocked never true
function LocoMotor:ScanForPlatform(my_platform, target_x, target_z, hop_distance)
    local x, _, z = self.inst.Transform:GetWorldPosition()
    local distance = math.sqrt(distsq(x, z, target_x, target_z))
    if distance == 0 then return false, 0, 0, nil, false end
    local dir_x, dir_z = (target_x - x) / distance, (target_z - z) / distance
    local steps = math.min(distance + LANDING_RANGE, hop_distance) / SCAN_STEP
    local can_hop, to_x, to_z, platform =
        self:ScanForPlatformInDir(my_platform, TheWorld.Map, x, z, dir_x, dir_z, steps, SCAN_STEP)
    return can_hop, to_x, to_z, platform, false
end

local function aim_embarker(inst, platform, x, z)
    if platform then return Kit.tell(inst, "embarker", "SetEmbarkable", platform) end
    Kit.tell(inst, "embarker", "SetDisembarkPos", x, z)
end

---@param x number
---@param z number
---@param target_platform? table nil is land
function LocoMotor:StartHopping(x, z, target_platform)
    local inst = self.inst
    aim_embarker(inst, target_platform, x, z)
    if inst.components.embarker and not inst.sg:HasStateTag("jumping") then inst:PushEvent("onhop") end
    self.hopping, self.time_before_next_hop_is_allowed = true, HOP_COOLDOWN
end

function LocoMotor:FinishHopping() self.hopping = false end

--- Kept for mods that call it. The hop states and the embarker carry a hop through.
function LocoMotor:UpdateHopping() end

---@return boolean falling
function LocoMotor:CheckDrownable()
    local drownable = self.inst.components.drownable
    return drownable ~= nil and drownable:CheckDrownable()
end

return LocoMotor
