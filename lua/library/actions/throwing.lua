local Reach, State = require("actions/reach"), require("actions/state")
local says, is_mimic = State.says, State.is_mimic

local actions = {}

local function launch(projectile, act)
    if act.target then projectile.components.complexprojectile.targetoffset = { x = 0, y = 1.5, z = 0 } end
    local point = act.target and act.target:GetPosition() or act:GetActionPoint()
    projectile.components.complexprojectile:Launch(point, act.doer)
    return true
end

local function tossable_in_hand(doer)
    local item = State.in_hand(doer)
    return item and item:HasTag("special_action_toss") and item
end

local function toss(act)
    local doer, inventory = act.doer, act.doer.components.inventory
    local item = inventory and (act.invobject or tossable_in_hand(doer))
    if not (item and item.components.complexprojectile) then return end
    if says(item, "equippable", "IsRestricted", doer) or says(item, "equippable", "ShouldPreventUnequipping") then
        return
    end
    if is_mimic(item) then return false, "ITEMMIMIC" end
    local projectile = inventory:DropItem(item, false)
    if projectile then return launch(projectile, act) end
end

local function action_can_map_toss(act)
    local item = act.doer and act.invobject
    return item ~= nil and item.CanTossOnMap ~= nil and item:CanTossOnMap(act.doer)
end

local function within_throw(item, doer, point)
    local least, most = item.map_remap_min_dist, item.map_remap_max_dist
    if not (least or most) then return point end
    local from = doer:GetPosition()
    local dx, dz = point.x - from.x, point.z - from.z
    if dx == 0 and dz == 0 then return least and Vector3(from.x + least, point.y, from.z) or point end
    local distance = math.sqrt(dx * dx + dz * dz)
    local allowed = least and distance <= least and least or most and distance >= most and most or distance
    return Vector3(from.x + dx / distance * allowed, point.y, from.z + dz / distance * allowed)
end

actions.TOSS = {
    priority = 1, distance = 8, mount_valid = true, rmb = true,
    fn = toss,
    map_remap = function(act, point)
        if not (act.doer and act.invobject) then return nil end
        point = within_throw(act.invobject, act.doer, point)
        local map = TheWorld.Map
        if not map:IsOceanTileAtPoint(point:Get()) or map:IsVisualGroundAtPoint(point:Get()) then return nil end
        local throw = BufferedAction(act.doer, nil, ACTIONS.TOSS_MAP, act.invobject, point)
        return action_can_map_toss(throw) and throw or nil
    end,
}
actions.WATER_TOSS = {
    priority = 3, disable_platform_hopping = true, is_relative_to_platform = true, rmb = true,
    fn = toss,
    customarrivecheck = Reach.casting_spot,
}
actions.TOSS_MAP = {
    priority = 10, closes_map = true, map_action = true, mount_valid = true, rmb = true,
    customarrivecheck = Reach.anywhere,
    stroverridefn = function(act) return action_can_map_toss(act) and STRINGS.ACTIONS.TOSS or nil end,
    fn = function(act)
        if not action_can_map_toss(act) then return end
        act.from_map = true
        return ACTIONS.TOSS.fn(act)
    end,
}
actions.OCEAN_TOSS = {
    priority = 3, disable_platform_hopping = true, is_relative_to_platform = true, rmb = true,
    customarrivecheck = Reach.casting_spot,
    fn = function(act)
        local item, inventory = act.invobject, act.doer.components.inventory
        if is_mimic(item) then return false, "ITEMMIMIC" end
        local projectile = inventory and State.part(item, "oceanthrowable") and inventory:DropItem(item, false)
        if not projectile then return end
        projectile.components.oceanthrowable:AddProjectile()
        return launch(projectile, act)
    end,
}

return actions
