-- What a client's buttons, clicks and walking ask of the server.
local Arguments = require("rpc/arguments")
local handlers, Handle = Arguments.Handlers()
local Point = Arguments.Point

for name, signature in pairs({
    ActionButton = "number? entity? bool bool string?",
    AttackButton = "entity? bool bool bool bool",
    InspectButton = "entity",
    ResurrectButton = "",
    CharacterCommandWheelButton = "entity",
    ControllerActionButton = "number? entity? bool bool string?",
    ControllerAltActionButton = "number? entity? bool bool string?",
    StopControl = "number",
    StopAllControls = "",
    StopWalking = "",
    PredictOverrideLocomote = "number",
    AOECharging = "number uint?",
    InteractionTarget = "number? entity?",
}) do
    Handle(name, signature, Arguments.Forward("playercontroller", "OnRemote" .. name))
end
Handle("SetMovementPredictionEnabled", "bool",
    Arguments.Forward("playercontroller", "OnRemoteToggleMovementPrediction"))
Handle("ToggleController", "bool", Arguments.Forward("playercontroller", "ToggleController"))
Handle("RepeatHeldAction", "", Arguments.Forward("playercontroller", "RepeatHeldAction"))
Handle("ClearActionHold", "", Arguments.Forward("playercontroller", "ClearActionHold"))
Handle("SteerBoat", "number number", Arguments.Forward("steeringwheeluser", "SteerInDir"))

local function control(name, signature, handler)
    Handle(name, signature, function(player, ...)
        local controller = player.components.playercontroller
        if controller ~= nil then handler(controller, player, ...) end
    end)
end

control("LeftClick", "number? number? number? entity? bool number? bool string? entity? bool entity? uint?",
    function(controller, player, action, x, z, target, released, mods, noforce, mod_name, platform, relative, ...)
        if action == nil then return controller:OnRemoteLeftClick() end
        if x == nil or z == nil then return Arguments.Reject("LeftClick", player) end
        local point = Point(player, x, z, platform, relative)
        if point then controller:OnRemoteLeftClick(action, point, target, released, mods, noforce, mod_name, ...) end
    end)

control("RightClick", "number number number entity? angle? bool number? bool string? entity? bool",
    function(controller, player, action, x, z, target, rotation, released, mods, noforce, mod_name, ...)
        local point = Point(player, x, z, ...)
        if point then
            controller:OnRemoteRightClick(action, point, target, rotation, released, mods, noforce, mod_name)
        end
    end)

control("ControllerActionButtonPoint", "number number number bool bool string? entity? bool bool entity? uint?",
    function(controller, player, action, x, z, released, noforce, mod_name, platform, relative, ...)
        local point = Point(player, x, z, platform, relative)
        if point then
            controller:OnRemoteControllerActionButtonPoint(action, point, released, noforce, mod_name, ...)
        end
    end)

control("ControllerAltActionButtonPoint", "number number number bool bool bool string? entity? bool",
    function(controller, player, action, x, z, released, noforce, special, mod_name, ...)
        local point = Point(player, x, z, ...)
        if point then
            controller:OnRemoteControllerAltActionButtonPoint(action, point, released, noforce, special, mod_name)
        end
    end)

control("ControllerActionButtonDeploy", "entity number number angle? bool entity? bool",
    function(controller, player, item, x, z, rotation, released, ...)
        local point = Point(player, x, z, ...)
        if point then controller:OnRemoteControllerActionButtonDeploy(item, point, rotation, released) end
    end)

control("ControllerAttackButton", "any bool bool", function(controller, player, target, ...)
    if target ~= true and not optentity(target) then return Arguments.Reject("ControllerAttackButton", player) end
    controller:OnRemoteControllerAttackButton(target, ...)
end)

control("DoubleTapAction", "number number number bool string? entity? bool",
    function(controller, player, action, x, z, noforce, mod_name, ...)
        local point = Point(player, x, z, ...)
        if point then controller:OnRemoteDoubleTapAction(action, point, noforce, mod_name) end
    end)

control("DirectWalking", "number number", function(controller, _, x, z)
    if x * x + z * z < 1.01 then controller:OnRemoteDirectWalking(x, z) end
end)

control("DragWalking", "number number entity? bool", function(controller, player, ...)
    local point = Point(player, ...)
    if point then controller:OnRemoteDragWalking(point.x, point.z) end
end)

control("PredictWalking", "number number bool bool entity? bool number?",
    function(controller, player, x, z, direct, start, platform, relative, move_time)
        if Point(player, x, z, platform, relative) then
            controller:OnRemotePredictWalking(x, z, direct, start, relative and platform or nil, move_time)
        end
    end)

control("StartHop", "number number entity? bool", function(controller, _, x, z, platform, has_platform)
    if (has_platform or false) == (platform ~= nil) then controller:OnRemoteStartHop(x, z, platform) end
end)

control("DoActionOnMap", "number? number? number? entity? string?",
    function(controller, _, action, x, z, maptarget, mod_name)
        if action ~= nil and x ~= nil and z ~= nil then
            controller:OnMapAction(action, Vector3(x, 0, z), maptarget, mod_name)
        elseif maptarget ~= nil then
            maptarget:PushEvent("cancelmaptarget")
        end
    end)

control("WakeUp", "", function(controller, player)
    local sg = player.sg
    local in_bed = player.sleepingbag ~= nil and (sg:HasStateTag("bedroll") or sg:HasStateTag("tent"))
    if in_bed and sg:HasStateTag("sleeping") and controller:IsEnabled() then player:PushEvent("locomote") end
end)

control("exitgym", "", function(controller, player)
    if controller:IsEnabled() then player:PushEvent("locomote") end
end)

Handle("StrafeFacing", "number", function(player, direction)
    if not player.sg:HasStateTag("busy") then player.components.locomotor:OnStrafeFacingChanged(direction) end
end)

Handle("PredictGallopTrip", "number number angle number? entity? bool", function(player, x, z, dir, speed, ...)
    local point = Point(player, x, z, ...)
    if point then
        player:PushEventImmediate("predict_gallop_trip", { x = point.x, z = point.z, dir = dir, speed = speed })
    end
end)

return handlers
