-- What the controller does every tick.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local HOLD_SECONDS = 8 * FRAMES
local HOLDABLE = {
    CONTROL_PRIMARY, CONTROL_SECONDARY, CONTROL_CONTROLLER_ACTION, CONTROL_CONTROLLER_ALTACTION,
    CONTROL_INVENTORY_USEONSELF, CONTROL_INVENTORY_USEONSCENE,
}

local function highlight(self, entity)
    local previous = self.highlight_guy
    if entity == previous then return end
    if previous ~= nil and previous:IsValid() and previous.components.highlight ~= nil then
        previous.components.highlight:UnHighlight()
    end
    self.highlight_guy = entity
    if entity == nil then return end
    if entity.components.highlight == nil then entity:AddComponent("highlight") end
    entity.components.highlight:Highlight()
end

local function suspend(self, may_walk)
    if not may_walk and (self.directwalking or self.dragwalking) then
        if self.locomotor ~= nil then self.locomotor:Stop() else self:RemoteStopWalking() end
        self.directwalking, self.dragwalking, self.predictwalking = false, false, false
    end
    if self.handler ~= nil then
        self:CancelPlacement(true)
        self:CancelDeployPlacement()
        if not may_walk then self:CancelAOETargeting() end
        self.LMBaction, self.RMBaction, self.controller_target, self.controller_attack_target = nil, nil, nil, nil
        highlight(self, nil)
    end
    if may_walk then return end
    if self.ismastersim then self:ResetRemoteController() else self:RemoteStopAllControls() end
    self.attack_buffer = nil
    self:DoClientBusyOverrideLocomote()
end

local function show_deploy_placer(self, item, name)
    local ghost = SpawnPrefab(name, item.skinname, nil, self.inst.userid)
    self.deployplacer = ghost
    if ghost == nil then return end
    local placer = ghost.components.placer
    placer:SetBuilder(self.inst, nil, item)
    function placer.testfn(point)
        local hovered = TheInput:GetWorldEntityUnderMouse()
        local rotation = ghost.Transform:GetRotation()
        return item:IsValid() and item.replica.inventoryitem:CanDeploy(point, hovered, self.inst, rotation),
            hovered ~= nil and not hovered:HasAnyTag("walkableplatform", "walkableperipheral", "ignoremouseover")
    end
    placer:OnUpdate(0)
end

local function update_deploy_placer(self, gamepad)
    local item
    if gamepad then item = self:GetCursorInventoryObject() else item = self.inst.replica.inventory:GetActiveItem() end
    local carried = self.deploy_mode and self.placer == nil and item ~= nil and item.replica.inventoryitem
    if not carried or not carried:IsDeployable(self.inst) then return self:CancelDeployPlacement() end
    local name, ghost = carried:GetDeployPlacerName(), self.deployplacer
    if ghost ~= nil and ghost.prefab == name and ghost.components.placer.invobject == item then return end
    if ghost ~= nil then ghost:Remove() end
    show_deploy_placer(self, item, name)
end

local function read_pointer(self, dt)
    local gamepad = TheInput:ControllerAttached()
    if self.placer_cached ~= nil then self:StartBuildPlacementMode(unpack(self.placer_cached, 1, 2)) end
    if self.placer_recipe ~= nil and not self.inst.replica.builder:IsBuildBuffered(self.placer_recipe.name) then
        self:CancelPlacement()
    end
    if gamepad then
        self.LMBaction, self.RMBaction = nil, nil
        self:UpdateControllerTargets(dt)
        highlight(self, self:GetControllerTarget())
    else
        self.controller_target, self.controller_attack_target = nil, nil
        self.LMBaction, self.RMBaction = self.inst.components.playeractionpicker:DoGetMouseActions()
        local act = self.LMBaction or self.RMBaction
        highlight(self, act and act.target)
    end
    update_deploy_placer(self, gamepad)

    local now = GetTime()
    if self.startdragtime ~= nil and not self.draggingonground and now - self.startdragtime > HOLD_SECONDS
        and TheInput:IsControlPressed(CONTROL_PRIMARY) then
        self.draggingonground = true
        TheFrontEnd:LockFocus(true)
    end
    if self.actionholdtime ~= nil and now - self.actionholdtime > HOLD_SECONDS
        and self:IsAnyOfControlsPressed(unpack(HOLDABLE)) then
        self.actionholding = true
    end
end

local function release_buttons(self, enabled)
    if self.actionholding and not (enabled and self:IsAnyOfControlsPressed(unpack(HOLDABLE))) then
        self:ClearActionHold()
    end
    if self.draggingonground and not (enabled and TheInput:IsControlPressed(CONTROL_PRIMARY)) then
        self.draggingonground, self.startdragtime = false, nil
        TheFrontEnd:LockFocus(false)
    end
    if self.ismastersim then return end
    for control in pairs(self.remote_controls) do
        if Common.Released(control) then self:RemoteStopControl(control) end
    end
end

local function move(self, dt)
    local busy = self:IsBusy()
    self:DoPredictHopping(dt)
    if busy and not Common.InState(self, "overridelocomote") then
        self:DoClientBusyOverrideLocomote()
    elseif self.inst:HasTag("steeringboat") then
        self:DoBoatSteering(dt)
    elseif not self:DoPredictWalking(dt) and not self:DoDragWalking(dt) then
        self:DoDirectWalking(dt)
    end
    self:DoDoubleTapDir(not busy)
end

local function start_buffered_attack(self)
    local buffered, memory = self.attack_buffer, self.inst.sg and self.inst.sg.statemem
    self.attack_buffer = nil
    if buffered == CONTROL_ATTACK then
        self:DoAttackButton()
    elseif buffered == CONTROL_CONTROLLER_ATTACK then
        self:DoControllerAttackButton()
    elseif buffered ~= nil then
        self.locomotor:PushAction(buffered, true)
    elseif memory and memory.chainattack ~= nil and not self.inst.sg:HasStateTag("attack") then
        local target = memory.chainattack
        memory.chainattack = nil
        self:OnRemoteAttackButton(target, true, nil, nil, not self:IsControlPressed(CONTROL_ATTACK))
    end
end

local function repeat_held_buttons(self)
    local on_the_way = self.locomotor ~= nil and self.locomotor.bufferedaction ~= nil
    if self:IsBusy() or self.directwalking or on_the_way then return end
    local retarget = self:GetCombatRetarget()
    if TheInput:IsControlPressed(CONTROL_ATTACK) then
        self:DoAttackButton(retarget)
    elseif TheInput:IsControlPressed(CONTROL_CONTROLLER_ATTACK) then
        self:DoControllerAttackButton(not self:IsControllerTargetLocked() and retarget or nil)
    elseif TheInput:IsControlPressed(CONTROL_PRIMARY) and retarget ~= nil then
        if (self.remote_controls[CONTROL_PRIMARY] or 0) == 0 then self:DoAttackButton(retarget, true) end
    elseif Common.InState(self, "idle") and self.inst:GetBufferedAction() == nil then
        if TheInput:IsControlPressed(CONTROL_ACTION) then
            self:DoActionButton()
        elseif self.actionholding and not self.draggingonground then
            self:RepeatHeldAction()
        end
    end
end

--- While a client holds an attack button, the server strikes the same enemy again by itself.
local function repeat_remote_attack(self)
    local enemy = self:GetCombatRetarget()
    if enemy == nil or self.remote_predicting or self.directwalking or self:IsBusy() then return end
    -- A forced blow came from a predicting client, which asks for the next one itself.
    local blow = self.inst.sg.statemem.action
    if blow ~= nil and blow.forced then return end
    if self:IsAnyOfControlsPressed(CONTROL_ATTACK, CONTROL_PRIMARY, CONTROL_CONTROLLER_ATTACK)
        and self:GetAttackTarget(false, enemy, true) == enemy then
        self.locomotor:PushAction(BufferedAction(self.inst, enemy, ACTIONS.ATTACK), true)
    end
end

function PlayerController:OnUpdate(dt)
    local enabled, may_walk = self:IsEnabled()
    self.predictionsent = false
    if self.handler ~= nil then release_buttons(self, enabled) end
    if not enabled then
        suspend(self, may_walk)
        if not may_walk then return end
    elseif self.handler ~= nil then
        read_pointer(self, dt)
    end
    if self.ismastersim then self:CooldownHeldAction(dt) else self:CooldownRemoteController(dt) end
    start_buffered_attack(self)
    move(self, dt)
    if self.handler ~= nil then repeat_held_buttons(self) else repeat_remote_attack(self) end
end

return PlayerController
