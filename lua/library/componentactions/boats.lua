local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, INVENTORY = {}, {}, {}

function SCENE.anchor(inst)
    if inst:HasTag("burnt") then return end
    return inst:HasTag("anchor_raised") and not inst:HasTag("anchor_transitioning") and "LOWER_ANCHOR" or "RAISE_ANCHOR"
end

local function is_playing(entity, ...)
    for _, animation in ipairs({ ... }) do
        if entity.AnimState:IsCurrentAnimation(animation) then return true end
    end
    return false
end

-- Furling is a rhythm: a pull in the middle of a big heave fails.
function SCENE.mast(inst, doer)
    if not inst:HasTag("sailraised") then
        return inst:HasTag("saillowered") and not inst:HasTag("sail_transitioning") and "RAISE_SAIL"
    end
    if not doer:HasTag("is_furling") then return "LOWER_SAIL_BOOST" end
    return is_playing(doer, "pull_big_pre", "pull_big_lag", "pull_big_loop") and "LOWER_SAIL_FAIL"
        or is_playing(doer, "pull_small_loop", "pull_small_pre") and "LOWER_SAIL_BOOST"
end

function SCENE.steeringwheel(inst)
    return not inst:HasAnyTag("occupied", "fire") and "STEER_BOAT"
end

function SCENE.boatrotator(inst, _, right)
    local boat = inst:GetCurrentPlatform()
    local ring = boat and boat:HasTag("boat") and boat.components.boatringdata
    if not ring or Client.is_ruined(inst) then return end
    if ring:IsRotating() then return "ROTATE_BOAT_STOP" end
    return right and "ROTATE_BOAT_CLOCKWISE" or "ROTATE_BOAT_COUNTERCLOCKWISE"
end

function SCENE.walkingplank(inst, doer, right)
    if right and doer:HasTag("on_walkable_plank") then return "ABANDON_SHIP" end
    if not inst:HasTag("interactable") then return end
    if inst:HasTag("plank_extended") then return right and "RETRACT_PLANK" or "MOUNT_PLANK" end
    return right and "EXTEND_PLANK"
end

function SCENE.boatcannon(inst, _, right)
    if inst:HasTag("occupied") or Client.is_ruined(inst) then return end
    return inst:HasTag("ammoloaded") and "BOAT_CANNON_START_AIMING" or right and "BOAT_CANNON_LOAD_AMMO"
end

function SCENE.boatmagnet(inst)
    return not Client.is_ruined(inst) and (inst:HasTag("paired") and "BOAT_MAGNET_DEACTIVATE" or "BOAT_MAGNET_ACTIVATE")
end

local function switch_beacon(inst)
    if not inst:HasTag("paired") then return end
    return inst:HasTag("turnedoff") and "BOAT_MAGNET_BEACON_TURN_ON" or "BOAT_MAGNET_BEACON_TURN_OFF"
end

function SCENE.boatmagnetbeacon(inst, _, right)
    return right and not inst:HasTag("burnt") and switch_beacon(inst)
end

INVENTORY.boatmagnetbeacon = switch_beacon
SCENE.winch = Rules.on_right_click("UNLOAD_WINCH", "takeshelfitem")

function USEITEM.boatpatch(inst, _, target)
    return inst:HasTag("boat_patch") and target:HasTag("boat_leak") and "REPAIR_LEAK"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, INVENTORY = INVENTORY })
