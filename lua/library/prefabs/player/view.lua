-- What the server can do to a player's screen, camera and size.
local methods = {}

--- Raises the net variable's event even if its value stays the same.
local function Publish(inst, name, value)
    if not TheWorld.ismastersim then return end
    inst.player_classified[name]:set_local(value)
    inst.player_classified[name]:set(value)
end

for _, name in ipairs({ "ShowActions", "ShowCrafting", "ShowHUD", "SetBathingPoolCamera" }) do
    methods[name] = function(inst, value)
        if TheWorld.ismastersim then inst.player_classified[name](inst.player_classified, value) end
    end
end

function methods.ResetMinimapOffset(inst) Publish(inst, "minimapcenter", false) end
function methods.CloseMinimap(inst) Publish(inst, "minimapclose", false) end
function methods.SetCameraZoomed(inst, iszoomed) Publish(inst, "iscamerazoomed", iszoomed) end
function methods.EnableBoatCamera(inst, enable) inst:PushEvent("enableboatcamera", enable) end

function methods.SetCameraDistance(inst, distance)
    Publish(inst, "cameradistance", distance or 0)
    if inst.HUD == nil then return end
    if (distance or 0) > 0 then TheCamera:SetDistance(distance) else TheCamera:SetDefault() end
end

function methods.SnapCamera(inst, resetrot)
    Publish(inst, "camerasnap", resetrot == true)
    if inst.HUD == nil then return end
    if resetrot then TheCamera:SetHeadingTarget(45) end
    TheCamera:Snap()
end

local function PublishExtraDistance(inst)
    Publish(inst, "cameraextramaxdist", inst.cameradistancebonuses:Get())
    if inst.HUD ~= nil then TheCamera:SetExtraMaxDistance(inst.cameradistancebonuses:Get()) end
end

function methods.AddCameraExtraDistance(inst, source, distance, key)
    inst.cameradistancebonuses:SetModifier(source, distance, key)
    PublishExtraDistance(inst)
end

function methods.RemoveCameraExtraDistance(inst, source, key)
    inst.cameradistancebonuses:RemoveModifier(source, key)
    PublishExtraDistance(inst)
end

local function ToByte(value, largest)
    return math.floor(math.clamp(value / largest, 0, 1) * 255 + 0.5)
end

function methods.ShakeCamera(inst, mode, duration, speed, scale, source_or_pt, maxDist)
    if source_or_pt ~= nil and maxDist ~= nil then
        local source = source_or_pt.entity ~= nil and source_or_pt:GetPosition() or source_or_pt
        scale = scale * (1 - math.min(1, inst:GetDistanceSqToPoint(source:Get()) / (maxDist * maxDist))) ^ 2
    end
    if scale <= 0 or duration <= 0 or speed <= 0 then return end
    Publish(inst, "camerashaketime", ToByte(duration, 16))
    Publish(inst, "camerashakespeed", ToByte(speed, 1))
    Publish(inst, "camerashakescale", ToByte(scale, 8))
    Publish(inst, "camerashakemode", mode)
    if inst.HUD ~= nil then TheCamera:Shake(mode, duration, speed, scale) end
end

function methods.ScreenFade(inst, isfadein, time, iswhite)
    Publish(inst, "fadetime", math.min(31, math.floor((time or 0) * 10 + 0.5)) + (iswhite and 32 or 0))
    Publish(inst, "isfadein", isfadein == true)
    if inst.HUD ~= nil then TheFrontEnd:Fade(isfadein, time or 0) end
end

function methods.ScreenFlash(inst, intensity)
    if intensity <= 0 then return end
    Publish(inst, "screenflash", math.clamp(math.floor(intensity * 8 + 0.5) - 1, 0, 7))
    if inst.HUD ~= nil then TheWorld:PushEvent("screenflash", intensity) end
end

function methods.ShowPopUp(inst, popup, show, ...)
    if TheWorld.ismastersim and inst.userid ~= "" then
        SendRPCToClient(CLIENT_RPC.ShowPopup, inst.userid, popup.code, popup.mod_name, show, ...)
    end
end

function methods.SetGhostMode(inst, isghost)
    TheWorld:PushEvent("enabledynamicmusic", not isghost)
    if inst.HUD ~= nil then inst.HUD.controls.status:SetGhostMode(isghost) end
end

function methods.EnableTargetLocking(inst, enable)
    local controller = inst.components.playercontroller
    if controller ~= nil then controller.controller_targeting_lock_available = enable end
end

function methods.CommandWheelAllowsGameplay(inst, enable)
    local controller = inst.components.playercontroller
    if controller ~= nil then controller.command_wheel_allows_gameplay = enable end
end

function methods.ApplySkinOverrides(inst)
    local mode = inst.overrideskinmode or "normal_skin"
    if inst.CustomSetSkinMode ~= nil then return inst:CustomSetSkinMode(mode, inst.overrideskinmodebuild) end
    inst.AnimState:SetBank("wilson")
    inst.components.skinner:SetSkinMode(mode, inst.overrideskinmodebuild)
end

local function Scaler(field, part)
    return function(inst, source, scale)
        if not TheWorld.ismastersim or source == nil then return end
        local scales, total = inst[field] or {}, 1
        scales[source] = scale ~= 1 and scale or nil
        for _, factor in pairs(scales) do total = total * factor end
        inst[field] = next(scales) ~= nil and scales or nil
        inst[part]:SetScale(total, total, total)
    end
end

methods.ApplyScale = Scaler("_scalesource", "Transform")
methods.ApplyAnimScale = Scaler("_animscalesource", "AnimState")

return methods
