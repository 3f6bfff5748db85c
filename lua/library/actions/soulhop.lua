-- Blinking with a staff, and Wortox's soul hops in the world and across the map.
local Reach, State, Steps = require("actions/reach"), require("actions/state"), require("actions/steps")
local says = State.says

local actions = {}

local function try_to_soulhop(act, point, consume_all, from_map)
    local doer = act.doer
    if not (point and State.is_in(doer, "portal_jumpin_pre") and doer.TryToPortalHop) then return end
    if not doer:TryToPortalHop(act.distancecount, consume_all) then return end
    doer.sg:GoToState("portal_jumpin", Steps.anchor_to_platform({ dest = point, from_map = from_map }, point))
    return true
end

local function ActionCanMapSoulhop(act)
    return act.invobject == nil and act.doer ~= nil and act.doer.CanSoulhop ~= nil
        and act.doer:CanSoulhop(act.distancecount)
end

local function is_soul_hop(act)
    return act.invobject == nil and act.doer:HasTag("soulstealer")
end

local function distance_per_soul(doer, hop_length)
    local scale = TUNING.WORTOX_MAPHOP_DISTANCE_SCALER
    if says(doer, "skilltreeupdater", "IsActivated", "wortox_liftedspirits_4") and doer.GetSeeableTilePercent then
        scale = scale + (TUNING.SKILLS.WORTOX.MAPHOP_DISTANCE_SCALER_MAX - scale) * doer:GetSeeableTilePercent()
    end
    local inventory = doer.replica.inventory
    local burden = inventory and inventory:IsHeavyLifting() and TUNING.WORTOX_SOULHOP_HEAVYLIFTING_EFFICIENCY or 1
    return hop_length * TUNING.WORTOX_FREEHOP_HOPSPERSOUL * scale * burden
end

local REVEALERS = { "CLASSIFIED", "globalmapicon", "fogrevealer" }

--- The map icon, such as another player's, at which a hop into open water was probably aimed.
local function find_icon(doer, point)
    local slack, boat_width = PLAYER_REVEAL_RADIUS * 0.4, TUNING.MAX_WALKABLE_PLATFORM_RADIUS * 2
    for _, icon in ipairs(TheSim:FindEntities(point.x, point.y, point.z, slack, REVEALERS)) do
        -- The doer's own boat is not meant.
        if doer:GetDistanceSqToInst(icon) > boat_width ^ 2 then return icon end
    end
end

local function remap_to_map_hop(act, point)
    local doer, icon = act.doer, nil
    if doer == nil then return nil end
    if not TheWorld.Map:IsAboveGroundAtPoint(point:Get()) then
        icon = find_icon(doer, point)
        if icon == nil then return nil end
        point = icon:GetPosition()
    end
    local distance = act.pos:GetPosition():Dist(point)
    if icon and icon._target then
        local boat = icon._target:GetCurrentPlatform()
        if boat == nil then return nil end
        point = boat:GetPosition()
    end
    local hop = BufferedAction(doer, nil, ACTIONS.BLINK_MAP, act.invobject, point)
    local per_soul, spent = distance_per_soul(doer, act.distance), (doer._freesoulhop_counter or 0) * act.distance
    local souls = (distance + spent) / per_soul
    hop.maxsouls = TUNING.WORTOX_MAX_SOULS
    hop.distancemod = spent
    hop.distanceperhop = per_soul
    hop.distancefloat = souls
    hop.distancecount = math.max(1, math.min(math.ceil(souls), hop.maxsouls))
    hop.aimassisted = icon ~= nil
    return ActionCanMapSoulhop(hop) and hop or nil
end

actions.BLINK = {
    priority = 10, distance = 36, encumbered_valid = true, mount_valid = true, rmb = true,
    map_remap = remap_to_map_hop,
    strfn = function(act)
        return is_soul_hop(act) and ((act.doer._freesoulhop_counter or 0) > 0 and "FREESOUL" or "SOUL") or nil
    end,
    fn = function(act)
        local staff, point = act.invobject, act:GetActionPoint()
        if staff == nil then return try_to_soulhop(act, point, says(act.doer, "inventory", "IsHeavyLifting")) end
        if State.is_mimic(staff) then return false, "ITEMMIMIC" end
        if staff.components.blinkstaff then return staff.components.blinkstaff:Blink(point, act.doer) end
    end,
}
actions.BLINK_MAP = {
    priority = 10, encumbered_valid = true, map_action = true, mount_valid = true, rmb = true,
    customarrivecheck = Reach.anywhere,
    stroverridefn = function(act)
        return is_soul_hop(act) and subfmt(STRINGS.ACTIONS.BLINK_MAP.SOUL, { souls = act.distancecount }) or nil
    end,
    fn = function(act)
        if ActionCanMapSoulhop(act) then return try_to_soulhop(act, act:GetActionPoint(), true, true) end
    end,
}

return actions
