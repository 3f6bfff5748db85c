-- What the server can do to a player's screen, camera and size.
local Methods = {}

--- Raises the net variable's event even if its value stays the same.
local function publish(inst, name, value)
    if not TheWorld.ismastersim then return end
    inst.player_classified[name]:set_local(value)
    inst.player_classified[name]:set(value)
end

for _, name in ipairs({ "ShowActions", "ShowCrafting", "ShowHUD", "SetBathingPoolCamera" }) do
    Methods[name] = function(inst, value) inst.player_classified[name](inst.player_classified, value) end
end

function Methods.ResetMinimapOffset(inst) publish(inst, "minimapcenter", false) end
function Methods.CloseMinimap(inst) publish(inst, "minimapclose", false) end
function Methods.SetCameraZoomed(inst, iszoomed) publish(inst, "iscamerazoomed", iszoomed) end
function Methods.EnableBoatCamera(inst, enable) inst:PushEvent("enableboatcamera", enable) end

function Methods.SetCameraDistance(inst, distance)
    publish(inst, "cameradistance", distance or 0)
    if inst.HUD == nil then return end
    if (distance or 0) > 0 then TheCamera:SetDistance(distance) else TheCamera:SetDefault() end
end

function Methods.SnapCamera(inst, resetrot)
    publish(inst, "camerasnap", resetrot == true)
    if inst.HUD == nil then return end
    if resetrot then TheCamera:SetHeadingTarget(45) end
    TheCamera:Snap()
end

local function publish_extra_distance(inst)
    publish(inst, "cameraextramaxdist", inst.cameradistancebonuses:Get())
    if inst.HUD ~= nil then TheCamera:SetExtraMaxDistance(inst.cameradistancebonuses:Get()) end
end

function Methods.AddCameraExtraDistance(inst, source, distance, key)
    inst.cameradistancebonuses:SetModifier(source, distance, key)
    publish_extra_distance(inst)
end

function Methods.RemoveCameraExtraDistance(inst, source, key)
    inst.cameradistancebonuses:RemoveModifier(source, key)
    publish_extra_distance(inst)
end

local function to_byte(value, largest)
    return math.floor(math.clamp(value / largest, 0, 1) * 255 + 0.5)
end

function Methods.ShakeCamera(inst, mode, duration, speed, scale, source_or_pt, maxDist)
    if source_or_pt ~= nil and maxDist ~= nil then
        local source = source_or_pt.entity ~= nil and source_or_pt:GetPosition() or source_or_pt
        scale = scale * (1 - math.min(1, inst:GetDistanceSqToPoint(source:Get()) / (maxDist * maxDist))) ^ 2
    end
    if scale <= 0 or duration <= 0 or speed <= 0 then return end
    publish(inst, "camerashaketime", to_byte(duration, 16))
    publish(inst, "camerashakespeed", to_byte(speed, 1))
    publish(inst, "camerashakescale", to_byte(scale, 8))
    publish(inst, "camerashakemode", mode)
    if inst.HUD ~= nil then TheCamera:Shake(mode, duration, speed, scale) end
end

function Methods.ScreenFade(inst, isfadein, time, iswhite)
    publish(inst, "fadetime", math.min(31, math.floor((time or 0) * 10 + 0.5)) + (iswhite and 32 or 0))
    publish(inst, "isfadein", isfadein == true)
    if inst.HUD ~= nil then TheFrontEnd:Fade(isfadein, time or 0) end
end

function Methods.ScreenFlash(inst, intensity)
    if intensity <= 0 then return end
    publish(inst, "screenflash", math.clamp(math.floor(intensity * 8 + 0.5) - 1, 0, 7))
    if inst.HUD ~= nil then TheWorld:PushEvent("screenflash", intensity) end
end

function Methods.ShowPopUp(inst, popup, show, ...)
    if inst.userid ~= "" then
        SendRPCToClient(CLIENT_RPC.ShowPopup, inst.userid, popup.code, popup.mod_name, show, ...)
    end
end

function Methods.SetGhostMode(inst, isghost)
    TheWorld:PushEvent("enabledynamicmusic", not isghost)
    if inst.HUD ~= nil then inst.HUD.controls.status:SetGhostMode(isghost) end
end

function Methods.EnableTargetLocking(inst, enable)
    local controller = inst.components.playercontroller
    if controller ~= nil then controller.controller_targeting_lock_available = enable end
end

function Methods.CommandWheelAllowsGameplay(inst, enable)
    local controller = inst.components.playercontroller
    if controller ~= nil then controller.command_wheel_allows_gameplay = enable end
end

function Methods.ApplySkinOverrides(inst)
    local mode = inst.overrideskinmode or "normal_skin"
    if inst.CustomSetSkinMode ~= nil then return inst:CustomSetSkinMode(mode, inst.overrideskinmodebuild) end
    inst.AnimState:SetBank("wilson")
    inst.components.skinner:SetSkinMode(mode, inst.overrideskinmodebuild)
end

local function scaler(field, part)
    return function(inst, source, scale)
        if source == nil then return end
        local scales, total = inst[field] or {}, 1
        scales[source] = scale ~= 1 and scale or nil
        for _, factor in pairs(scales) do total = total * factor end
        inst[field] = next(scales) ~= nil and scales or nil
        inst[part]:SetScale(total, total, total)
    end
end

Methods.ApplyScale = scaler("_scalesource", "Transform")
Methods.ApplyAnimScale = scaler("_animscalesource", "AnimState")

return Methods
