-- Calling Woby, and sending her out from the map.
local Reach, Steps = require("actions/reach"), require("actions/steps")

local actions = {}

local PLAYER_ICONS = { "CLASSIFIED", "globalmapicon", "globalmapicon_player" }

--- The chest or the player's icon that is nearest to the chosen point: true, nil, x, z and the icon.
local function find_destination(act)
    local doer, radius = act.doer, TUNING.SKILLS.WALTER.COURIER_DETECTION_RADIUS
    assert(doer.components.skilltreeupdater, "only a player with a skill tree can send a courier")
    local point = act:GetActionPoint()
    local best = { distance = radius ^ 2 }
    local function consider(x, z, icon)
        local distance = distsq(point.x, point.z, x, z)
        if distance < best.distance then best = { distance = distance, x = x, z = z, icon = icon } end
    end

    local chest_x, chest_z = GetWobyCourierChestPosition(doer)
    if chest_x then consider(chest_x, chest_z) end
    for _, icon in ipairs(TheSim:FindEntities(point.x, point.y, point.z, radius, PLAYER_ICONS)) do
        if icon.MiniMapEntity:EntityHasRestriction(doer.GUID)
            and doer:GetDistanceSqToInst(icon) > WOBYCOURIER_MIN_DIST_TO_PLAYER_SQ then
            local x, _, z = icon.Transform:GetWorldPosition()
            consider(x, z, icon)
        end
    end
    if best.x == nil then return false, "NOTARGET" end
    return true, nil, best.x, best.z, best.icon
end

actions.DIRECTCOURIER_MAP = {
    priority = 10, closes_map = true, instant = true, map_action = true, map_only = true,
    map_works_on_unexplored = true, rmb = true,
    customarrivecheck = Reach.anywhere,
    maponly_checkvalidpos_fn = find_destination,
    stroverridefn = function(act)
        local found, _, _, _, icon = ACTIONS.DIRECTCOURIER_MAP.maponly_checkvalidpos_fn(act)
        local words = STRINGS.ACTIONS.DIRECTCOURIER_MAP
        if not found then return nil end
        if icon == nil or icon.prefab ~= "globalmapiconnamed" then return words.CHEST end
        return subfmt(words.SEND, { target = icon._target_displayname:value() })
    end,
    fn = function(act)
        local found, reason, x, z, icon = ACTIONS.DIRECTCOURIER_MAP.maponly_checkvalidpos_fn(act)
        if not found then return false, reason end
        local commands = act.doer.components.playercontroller and act.doer.woby_commands_classified
        if commands == nil then return false end
        local point = Vector3(x, 0, z)
        commands:SendCourierWoby(Steps.anchor_to_platform({ destpos = point, ischest = icon == nil }, point))
        return true
    end,
}
actions.WHISTLE = {
    distance = math.huge, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local commands = act.doer.woby_commands_classified
        if commands then commands:RecallWoby() end
        return commands ~= nil
    end,
}

return actions
