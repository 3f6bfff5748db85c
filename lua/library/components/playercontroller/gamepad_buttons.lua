-- A gamepad's action, alternative action and attack buttons.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local ACTION, ALT, ATTACK = CONTROL_CONTROLLER_ACTION, CONTROL_CONTROLLER_ALTACTION, CONTROL_CONTROLLER_ATTACK

--- Starts an action; a client sends it with `send(released, noforce, x, z, platform)`.
local function press(self, control, act, send, book)
    local point = act:GetActionPoint()
    self.actionholdtime = GetTime()
    Common.Announce(self, act, function(noforce)
        local platform, x, z
        if point ~= nil then platform, x, z = self:GetPlatformRelativePosition(point.x, point.z) end
        self.remote_controls[control] = 0
        send(self.locomotor ~= nil and Common.Released(control) or nil, noforce, x, z, platform)
    end)
    self:DoAction(act, book)
end

local function press_on_target(self, control, rpc, act)
    local maptarget = self:GetMapTarget(act)
    if maptarget ~= nil then return self:PullUpMap(maptarget) end
    press(self, control, act, function(released, noforce)
        SendRPCToServer(rpc, act.action.code, act.target, released, noforce, act.action.mod_name)
    end)
end

local function build(self)
    local builder = self.inst.replica.builder
    if not self.placer.components.placer.can_build or builder == nil or builder:IsBusy() then return end
    local ghost = self.placer
    builder:MakeRecipeAtPoint(self.placer_recipe, ghost:GetPosition(), ghost:GetRotation(), self.placer_recipe_skin)
    self:CancelPlacement()
end

local function deploy(self)
    local placer = self.deployplacer.components.placer
    local act = placer.can_build and placer:GetDeployAction()
    if not act then return end
    act.distance = 1
    press(self, ACTION, act, function(released, _, x, z, platform)
        SendRPCToServer(RPC.ControllerActionButtonDeploy, act.invobject, x, z,
            act.rotation ~= 0 and act.rotation or nil, released, platform, platform ~= nil)
    end)
end

local function press_on_ground(self, act, special, book)
    local spell_id = book and book.components.spellbook:GetSelectedSpell()
    press(self, ACTION, act, function(released, noforce, x, z, platform)
        SendRPCToServer(RPC.ControllerActionButtonPoint, act.action.code, x, z, released, noforce, act.action.mod_name,
            platform, platform ~= nil, special, book, spell_id)
    end, book)
end

local function cast(self)
    local book = self:GetActiveSpellBook()
    local _, act = self:GetGroundUseAction(nil, book)
    if act == nil or act.action ~= ACTIONS.CASTAOE then return end
    self.reticule:PingReticuleAt(act:GetDynamicActionPoint())
    if not act.invobject.components.aoetargeting:ShouldRepeatCast(self.inst) then self:CancelAOETargeting() end
    press_on_ground(self, act, nil, book)
end

function PlayerController:DoControllerActionButton()
    if self.placer ~= nil and self.placer_recipe ~= nil then return build(self) end
    if self.deployplacer ~= nil then return deploy(self) end
    if self:IsAOETargeting() then return cast(self) end
    local act = self:GetSceneItemControllerAction(self:GetControllerTarget())
    if act ~= nil then return press_on_target(self, ACTION, RPC.ControllerActionButton, act) end
    act = self:GetGroundUseSpecialAction(nil, false)
    if act ~= nil then press_on_ground(self, act, true) end
end

local function obey_request(self, control, actioncode, mod_name, isreleased, noforce, offer, book)
    if not Common.Obeys(self) then return end
    self:ClearControlMods()
    local act = actioncode ~= nil and Common.Requested(actioncode, mod_name, offer) or nil
    Common.Obey(self, control, isreleased, noforce, act, book)
end

function PlayerController:OnRemoteControllerActionButton(actioncode, target, isreleased, noforce, mod_name)
    obey_request(self, ACTION, actioncode, mod_name, isreleased, noforce, function()
        return self:GetSceneItemControllerAction(target)
    end)
end

function PlayerController:OnRemoteControllerActionButtonPoint(actioncode, position, isreleased, noforce, mod_name,
                                                              isspecial, spellbook, spell_id)
    local book = Common.OpenSpell(self, spellbook, spell_id)
    obey_request(self, ACTION, actioncode, mod_name, isreleased, noforce, function()
        if isspecial then return self:GetGroundUseSpecialAction(position, false) end
        return self:GetGroundUseAction(position, book)
    end, book)
end

function PlayerController:OnRemoteControllerActionButtonDeploy(invobject, position, rotation, isreleased)
    if not Common.Obeys(self) then return end
    local item = invobject.components.inventoryitem
    local act = item ~= nil and item:GetGrandOwner() == self.inst
        and BufferedAction(self.inst, nil, ACTIONS.DEPLOY, invobject, position, nil, 1, nil, rotation) or nil
    Common.Obey(self, ACTION, isreleased, true, act)
end

local function dismount(self)
    return Common.IsRiding(self) and BufferedAction(self.inst, self.inst, ACTIONS.DISMOUNT) or nil
end

function PlayerController:DoControllerAltActionButton()
    self:ClearActionHold()
    if self.placer_recipe ~= nil then return self:CancelPlacement() end
    if self.deployplacer ~= nil then return self:CancelDeployPlacement() end
    if self:IsAOETargeting() then return self:CancelAOETargeting() end
    self.actionholdtime = GetTime()

    local _, on_target = self:GetSceneItemControllerAction(self:GetControllerTarget())
    local _, act = self:GetGroundUseAction()
    if act ~= nil and act.action == ACTIONS.CASTAOE then act = nil end
    if act == nil and on_target ~= nil then
        return press_on_target(self, ALT, RPC.ControllerAltActionButton, on_target)
    end
    local special = act == nil or nil
    act = act or self:GetGroundUseSpecialAction(nil, true)
    if act ~= nil then
        return press(self, ALT, act, function(released, noforce, x, z, platform)
            SendRPCToServer(RPC.ControllerAltActionButtonPoint, act.action.code, x, z, released, noforce, special,
                act.action.mod_name, platform, platform ~= nil)
        end)
    end
    if self:TryAOETargeting() or self:TryAOECharging(nil, true) then return end
    act = dismount(self)
    if act ~= nil then press_on_target(self, ALT, RPC.ControllerAltActionButton, act) end
end

function PlayerController:OnRemoteControllerAltActionButton(actioncode, target, isreleased, noforce, mod_name)
    obey_request(self, ALT, actioncode, mod_name, isreleased, noforce, function()
        if target == self.inst then return dismount(self) end
        return self:GetSceneItemControllerAction(target)
    end)
end

function PlayerController:OnRemoteControllerAltActionButtonPoint(actioncode, position, isreleased, noforce, isspecial,
                                                                 mod_name)
    obey_request(self, ALT, actioncode, mod_name, isreleased, noforce, function()
        if isspecial then return self:GetGroundUseSpecialAction(position, true) end
        return (select(2, self:GetGroundUseAction(position)))
    end)
end

local function can_swing_at(self, target)
    local inst = self.inst
    if inst:HasAnyTag("playerghost", "weregoose") or inst.replica.inventory:IsHeavyLifting() then return false end
    if Common.InState(self, "attack") then return false end
    return target == nil or inst.replica.combat:CanTarget(target) and CanEntitySeeTarget(inst, target)
end

--- With nobody to hit, the player swings at the air.
---@param target? table the gamepad's attack target if nil
function PlayerController:DoControllerAttackButton(target)
    if target ~= nil and not self.inst.replica.combat:CanHitTarget(target) then return end
    target = target or self:GetControllerAttackTarget()
    if not self.ismastersim and (self.remote_controls[ATTACK] or 0) > 0 then return end
    if target == nil and (self.directwalking or self:IsBusy()) or not can_swing_at(self, target) then return end
    local act = BufferedAction(self.inst, target, ACTIONS.ATTACK)
    Common.Perform(self, act, function(noforce)
        self.remote_controls[ATTACK] = Common.BUTTON_REPEAT_SECONDS
        SendRPCToServer(RPC.ControllerAttackButton, target, Common.Released(ATTACK) or nil, noforce)
    end)
end

---@param target table|true|nil true says only that the button is down
function PlayerController:OnRemoteControllerAttackButton(target, isreleased, noforce)
    if not Common.Obeys(self) then return end
    self.remote_controls[ATTACK] = not isreleased and 0 or nil
    if target == true then return end
    if self.inst.sg:HasStateTag("attack") and not noforce then
        self.inst.sg.statemem.chainattack = target
    elseif can_swing_at(self) then
        self.attack_buffer = BufferedAction(self.inst, can_swing_at(self, target) and target or nil, ACTIONS.ATTACK)
        Common.TrustRange(self, self.attack_buffer, noforce)
    end
end

return PlayerController
