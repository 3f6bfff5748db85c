-- A user taking over a player entity, and leaving it.
local Forms = require("prefabs/player/forms")

local Session = {}

local function activate(inst)
    inst.activatetask = nil
    TheWorld:PushEvent("playeractivated", inst)
    inst:PushEvent("playeractivated")
end

local function open_screen(inst)
    if TheFocalPoint == nil then SpawnPrefab("focalpoint") end
    TheFocalPoint.entity:SetParent(inst.entity)
    TheCamera:SetTarget(TheFocalPoint)
    TheCamera:Snap()
    local hud = require("screens/playerhud")()
    TheFrontEnd:PushScreen(hud)
    hud:SetMainCharacter(inst)
    inst.activatetask = inst:DoStaticTaskInTime(0, activate)
end

local function close_screen(inst)
    inst:PushEvent("playerdeactivated")
    TheWorld:PushEvent("playerdeactivated", inst)
    TheFocalPoint.entity:SetParent(nil)
    TheFrontEnd:PopScreen(inst.HUD)
    inst.HUD = nil
end

local function on_set_owner(inst)
    inst.name, inst.userid = inst.Network:GetClientName(), inst.Network:GetUserID()
    inst.playercolour = inst.Network:GetPlayerColour()
    inst:AddTag("player_" .. inst.userid)
    if inst.components.playercontroller == nil and (TheWorld.ismastersim or inst == ThePlayer) then
        inst:EnableBoatCamera(Profile:IsBoatCameraEnabled())
        inst:AddComponent("playeractionpicker")
        inst:AddComponent("playercontroller")
        if inst:HasTag("playerghost") then Forms.ConfigureGhostActions(inst) end
        inst:EnableMovementPrediction(Profile:GetMovementPredictionEnabled())
    end
    if inst == ThePlayer and inst.HUD == nil then open_screen(inst) end
end

local function join(inst)
    inst.jointask = nil
    TheWorld:PushEvent("playerentered", inst)
    if TheWorld.ismastersim then TheWorld:PushEvent("ms_playerjoined", inst) end
end

local function leave(inst)
    table.removearrayvalue(AllPlayers, inst)
    if inst.HUD ~= nil then close_screen(inst) end
    if inst == ThePlayer then ThePlayer = nil end
    if inst.jointask == nil then
        TheWorld:PushEvent("playerexited", inst)
        if TheWorld.ismastersim then TheWorld:PushEvent("ms_playerleft", inst) end
    end
    if inst.player_classified ~= nil and TheWorld.ismastersim then inst.player_classified:Remove() end
    inst.player_classified = nil
end

local methods = { OnRemoveEntity = leave }
Session.methods = methods

function methods.AttachClassified(inst, classified)
    inst.player_classified = classified
    inst.ondetachclassified = function() inst:DetachClassified() end
    inst:ListenForEvent("onremove", inst.ondetachclassified, classified)
    for name in ("builder combat health hunger rider sanity"):gmatch("%S+") do
        inst:TryAttachClassifiedToReplicaComponent(classified, name)
    end
end

function methods.DetachClassified(inst)
    inst.player_classified, inst.ondetachclassified = nil, nil
end

--- Gives a client's copy of the player legs and a stategraph of its own, or takes them away.
function methods.EnableMovementPrediction(inst, enable)
    if TheWorld.ismastersim or enable == (inst.components.locomotor ~= nil) then return end
    inst:PushEvent("enablemovementprediction", enable)
    if enable then
        inst:AddComponent("embarker").embark_speed = TUNING.WILSON_RUN_SPEED
        inst:AddComponent("locomotor")
        inst.components.locomotor.is_prediction_enabled = true
        Forms.Predict(inst, inst:HasTag("playerghost"))
    else
        inst:ClearBufferedAction()
        inst:ClearStateGraph()
        inst:RemoveComponent("locomotor")
        inst:RemoveComponent("embarker")
    end
    inst.entity:EnableMovementPrediction(enable)
    local controller = inst.components.playercontroller
    if controller ~= nil then controller.locomotor = inst.components.locomotor end
    SendRPCToServer(RPC.SetMovementPredictionEnabled, enable)
end

function methods.PostActivateHandshake(inst, state)
    inst[TheWorld.ismastersim and "OnPostActivateHandshake_Server" or "OnPostActivateHandshake_Client"](inst, state)
end

function methods.OnPostActivateHandshake_Client(inst, state)
    inst._PostActivateHandshakeState_Client = math.max(inst._PostActivateHandshakeState_Client, state)
end

function methods.OnPostActivateHandshake_Server(inst, state)
    if state <= inst._PostActivateHandshakeState_Server then return end
    inst._PostActivateHandshakeState_Server = state
    if state == POSTACTIVATEHANDSHAKE.READY then inst:PushEvent("ms_skilltreeinitialized") end
end

function methods.SetClientAuthoritativeSetting(inst, variable, value)
    if variable == CLIENTAUTHORITATIVESETTINGS.PLATFORMHOPDELAY and checkuint(value) then
        inst.forced_platformhopdelay = value
    end
end

function methods.SynchronizeOneClientAuthoritativeSetting(inst, variable, value)
    inst:SetClientAuthoritativeSetting(variable, value)
    if not TheWorld.ismastersim then SendRPCToServer(RPC.SetClientAuthoritativeSetting, variable, value) end
end

local function set_protected(inst, protected)
    inst.loadingprotection = protected or nil
    inst:AddOrRemoveTag("notarget", protected)
    inst:AddOrRemoveTag("spawnprotection", protected)
    inst.components.health:SetInvincible(protected)
end

function methods.EnableLoadingProtection(inst) set_protected(inst, true) end
function methods.DisableLoadingProtection(inst) inst:DoTaskInTime(1.5, set_protected, false) end

function Session.Prepare(inst)
    inst._PostActivateHandshakeState_Client, inst._PostActivateHandshakeState_Server = 0, 0
    inst:ListenForEvent("setowner", on_set_owner)
    inst.jointask = inst:DoTaskInTime(0, join)
end

return Session
