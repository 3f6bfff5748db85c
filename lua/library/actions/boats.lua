local Labels, Reach = require("actions/labels"), require("actions/reach")
local State, Steps = require("actions/state"), require("actions/steps")
local part = State.part

local actions = {}

local function row(act)
    local doer = act.doer
    local oar, crewmember = part(State.in_hand(doer), "oar"), doer.components.crewmember
    if crewmember then
        crewmember:Row()
    elseif oar then
        oar:Row(doer, State.aim(act))
        doer:PushEvent("working", {})
    end
    return (crewmember or oar) ~= nil
end

actions.ROW = {
    priority = 3, disable_platform_hopping = true, invalid_hold_action = true, is_relative_to_platform = true,
    fn = row,
    customarrivecheck = function(doer, dest)
        local blade = Reach.ahead(doer, dest, 0.25)
        return TheWorld.Map:GetPlatformAtPoint(blade.x, blade.z) == nil
    end,
}
actions.ROW_CONTROLLER = {
    priority = 3, disable_platform_hopping = true, do_not_locomote = true, invalid_hold_action = true,
    is_relative_to_platform = true,
    fn = row,
}
actions.ROW_FAIL = {
    disable_platform_hopping = true, invalid_hold_action = true, skip_locomotor_facing = true,
    customarrivecheck = Reach.anywhere,
    fn = function(act)
        local doer, oar = act.doer, State.in_hand(act.doer)
        if oar == nil then return false end
        local excuse = oar.components.oar:RowFail(doer)
        doer.components.talker:Say(GetActionFailString(doer, "ROW_FAIL", excuse))
        doer:PushEvent("working", {})
        return true
    end,
}
actions.BOARDPLATFORM = {
    fn = Steps.succeed,
    customarrivecheck = function(doer) return doer:GetCurrentPlatform() ~= nil end,
}

local function heave_or_ho(act)
    return STRINGS.ACTIONS.LOWER_SAIL_BOOST[act.doer:HasTag("switchtoho") and 2 or 1]
end

actions.RAISE_SAIL = {
    distance = 1.25, invalid_hold_action = true,
    stroverridefn = Labels.of("RAISE_SAIL"),
    fn = function(act)
        local mast = part(act.target, "mast")
        if mast == nil then return end
        mast:UnfurlSail()
        return true
    end,
}
actions.LOWER_SAIL = {
    distance = 1.25, invalid_hold_action = true,
    fn = Steps.succeed,
    stroverridefn = Labels.of("LOWER_SAIL"),
}
actions.LOWER_SAIL_FAIL = {
    distance = 1.25, do_not_locomote = true, invalid_hold_action = true,
    fn = Steps.succeed,
    stroverridefn = heave_or_ho,
}
actions.LOWER_SAIL_BOOST = {
    distance = 1.25, invalid_hold_action = true,
    stroverridefn = heave_or_ho,
    fn = function(act)
        local doer, mast = act.doer, part(act.target, "mast")
        if not (mast and mast.is_sail_raised) then return end
        local sailor = doer.components.expertsailor
        local strength = sailor and sailor:GetLowerSailStrength() or TUNING.DEFAULT_SAIL_BOOST_STRENGTH
        local mastery = doer:HasTag("master_crewman") and TUNING.MASTER_CREWMAN_MULT.LOWER_SAILT_BOOST or 1
        mast:AddSailFurler(doer, strength * mastery)
        doer:PushEvent("on_lower_sail_boost")
        return true
    end,
}

actions.RAISE_ANCHOR = {
    distance = 2.5, invalid_hold_action = true,
    fn = function(act) return act.target.components.anchor:AddAnchorRaiser(act.doer) end,
}
actions.LOWER_ANCHOR = {
    distance = 2.5, invalid_hold_action = true,
    fn = function(act) return act.target.components.anchor:StartLoweringAnchor() end,
}

local function plank(act) return act.target.components.walkingplank end

actions.MOUNT_PLANK = {
    distance = 0.5, invalid_hold_action = true,
    fn = function(act) return plank(act):MountPlank(act.doer) end,
}
actions.ABANDON_SHIP = {
    priority = 4, distance = 2.5, invalid_hold_action = true,
    fn = function(act) return plank(act):AbandonShip(act.doer) end,
}
actions.DISMOUNT_PLANK = {
    distance = 2.5,
    fn = function(act)
        plank(act):DismountPlank(act.doer)
        return true
    end,
}
actions.EXTEND_PLANK = {
    distance = 2.5, invalid_hold_action = true,
    fn = function(act)
        plank(act):Extend()
        return true
    end,
}
actions.RETRACT_PLANK = {
    distance = 2.5, invalid_hold_action = true,
    fn = function(act)
        plank(act):Retract()
        return true
    end,
}

actions.STEER_BOAT = {
    arrivedist = 0.1, invalid_hold_action = true,
    pre_action_cb = Steps.close_spell_wheel,
    fn = function(act)
        local wheel, burnable = part(act.target, "steeringwheel"), part(act.target, "burnable")
        local helmsman = act.doer.components.steeringwheeluser
        if not (wheel and burnable and helmsman) or wheel.sailor or burnable:IsBurning() then return end
        helmsman:SetSteeringWheel(act.target)
        return true
    end,
}
actions.SET_HEADING = {
    distance = 9999, do_not_locomote = true, invalid_hold_action = true,
    fn = function(act)
        local helmsman = act.doer.components.steeringwheeluser
        if helmsman == nil then return false end
        local heading = act:GetActionPoint()
        return helmsman:Steer(heading.x, heading.z)
    end,
}
actions.STOP_STEERING_BOAT = {
    instant = true,
    fn = Steps.tell_doer("steeringwheeluser", "SetSteeringWheel"),
}

actions.ROTATE_BOAT_CLOCKWISE = {
    priority = 1, rmb = true, show_secondary_input_right = true,
    fn = Steps.tell_target("boatrotator", "SetRotationDirection", 1),
}
actions.ROTATE_BOAT_COUNTERCLOCKWISE = {
    priority = 1, show_primary_input_left = true,
    fn = Steps.tell_target("boatrotator", "SetRotationDirection", -1),
    stroverridefn = Labels.of("ROTATE_BOAT_COUNTERCLOCKWISE"),
}
actions.ROTATE_BOAT_STOP = {
    fn = Steps.tell_target("boatrotator", "SetRotationDirection", 0),
    stroverridefn = Labels.of("ROTATE_BOAT_STOP"),
}

local function switch_beacon(method)
    return function(act)
        local entity = act.target or act.invobject
        if entity == nil then return end
        local beacon = entity.components.boatmagnetbeacon
        if beacon then beacon[method](beacon) end
        return true
    end
end

actions.BOAT_MAGNET_ACTIVATE = {
    fn = function(act)
        if act.target.components.boatmagnet then act.target.sg:GoToState("search_pre") end
        return true
    end,
}
actions.BOAT_MAGNET_DEACTIVATE = {
    fn = Steps.tell_target("boatmagnet", "UnpairWithBeacon"),
}
actions.BOAT_MAGNET_BEACON_TURN_ON = {
    priority = 3, rmb = true,
    fn = switch_beacon("TurnOnBeacon"),
}
actions.BOAT_MAGNET_BEACON_TURN_OFF = {
    priority = 3, rmb = true,
    fn = switch_beacon("TurnOffBeacon"),
}

return actions
