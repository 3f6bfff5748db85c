local Rules = require("componentactions/rules")

local POINT, EQUIPPED = {}, {}

--- Whether a click on the target, such as a trawler at the boat's edge, is meant for it and not for rowing.
local function check_row_override(doer, target)
    if target == nil then return false end
    local here = doer:GetPosition()
    local boat = TheWorld.Map:GetPlatformAtPoint(here.x, here.z)
    if not (boat and boat:HasTag("boat")) then return false end
    local there, centre = target:GetPosition(), boat:GetPosition()
    local ring = boat.components.boatringdata
    local reach = TUNING.OVERRIDE_ROW_ACTION_DISTANCE
    return target:HasTag("overriderowaction")
        and math.min(here:Dist(there), there:Dist(centre) - (ring and ring:GetRadius() or 0)) < reach
end

-- Frames from the start of a stroke: until another may begin, and until its wind-up animation ends.
local EARLIEST_STROKE, WIND_UP = 30, 26

local function is_mistimed(doer)
    if not doer:HasTag("is_rowing") then return false end
    local earlier = doer.AnimState:IsCurrentAnimation("row_pre") and 0 or WIND_UP
    return earlier + doer.AnimState:GetCurrentAnimationFrame() < EARLIEST_STROKE
end

local function stands_at_the_edge(doer, boat)
    local x, _, z = doer.Transform:GetWorldPosition()
    local centre_x, _, centre_z = boat.Transform:GetWorldPosition()
    local out_x, out_z = VecUtil_Normalize(x - centre_x, z - centre_z)
    -- The server is lenient, as its idea of the position lags.
    local margin = ThePlayer == doer and 0.5 or 0.75
    x, z = x + out_x * margin, z + out_z * margin
    return not TheWorld.Map:IsVisualGroundAtPoint(x, 0, z) and TheWorld.Map:GetPlatformAtPoint(x, z) == nil
end

local function row(doer, pos)
    local boat = doer:GetCurrentPlatform()
    if not (boat and boat:HasTag("boat")) then return end
    local gamepad = doer.components.playercontroller.isclientcontrollerattached
    if not gamepad and TheWorld.Map:GetPlatformAtPoint(pos.x, pos.z) == boat then return end
    if CLIENT_REQUESTED_ACTION == ACTIONS.ROW_FAIL then return "ROW_FAIL" end
    if doer:HasTag("is_row_failing") then return end
    if is_mistimed(doer) then return "ROW_FAIL" end
    return not gamepad and "ROW" or stands_at_the_edge(doer, boat) and "ROW_CONTROLLER"
end

function POINT.oar(_, doer, pos, right, target)
    return right and not check_row_override(doer, target) and row(doer, pos)
end

function EQUIPPED.oar(_, doer, target, right)
    return right and not check_row_override(doer, target)
        and not doer.components.playercontroller.isclientcontrollerattached and row(doer, target:GetPosition())
end

return Rules.collectors({ POINT = POINT, EQUIPPED = EQUIPPED })
