-- Turns a player's input into actions and movement.
local Kit = require("util/componentkit")

--
-- One class plays three parts. With a `handler` it reads the local input, on the host or on a client. A client
-- (`ismastersim` false) sends what it does through the Remote methods, and predicts it if it has a `locomotor`.
-- On the server, a controller without a handler obeys those messages in the OnRemote methods.

---@class PlayerController
local PlayerController = Class(function(self, inst)
    self.inst = inst
    self.map = TheWorld.Map
    self.ismastersim = TheWorld.ismastersim
    self.locomotor = inst.components.locomotor

    self.remote_vector = Vector3()
    self.remote_controls = {}
    self.remote_predicting, self.remote_authority = false, true
    self.client_last_predict_walk = { direct = false }
    self.recent_bufferedaction = {}
    self.doubletapmem = { down = false }
    self.directwalking, self.dragwalking, self.predictwalking = false, false, false
    self.draggingonground, self.predictionsent, self.is_hopping = false, false, false
    self.time_direct_walking = 0
    self.mousetimeout = 10
    self.heldactioncooldown = 0

    self.isclientcontrollerattached = false
    self.deploy_mode = not TheInput:ControllerAttached()
    self.controller_target_age = math.huge
    self.controller_targeting_lock_available = Profile:GetTargetLockingEnabled()
    self.controller_targeting_lock_target = false
    self.controller_targeting_targets = {}
    self.command_wheel_allows_gameplay = Profile:GetCommandWheelAllowsGameplay()

    self:_Join()
end)

Kit.include(PlayerController, "components/playercontroller/lifecycle", "components/playercontroller/action_button",
    "components/playercontroller/actions", "components/playercontroller/aiming",
    "components/playercontroller/attacking", "components/playercontroller/buttons",
    "components/playercontroller/camera", "components/playercontroller/controls",
    "components/playercontroller/gamepad_actions", "components/playercontroller/gamepad_buttons",
    "components/playercontroller/gamepad_targets", "components/playercontroller/inventory_tiles",
    "components/playercontroller/map", "components/playercontroller/mouse", "components/playercontroller/placement",
    "components/playercontroller/prediction", "components/playercontroller/update",
    "components/playercontroller/walking")

return PlayerController
