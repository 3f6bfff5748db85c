-- Left and right clicks.
local Common = require("components/playercontroller/common")
local PlayerController = {}

function PlayerController:GetLeftMouseAction()
    return self.LMBaction
end

function PlayerController:GetRightMouseAction()
    return self.RMBaction
end

function PlayerController:OnLeftUp()
    if not self:IsEnabled() then return end
    if self.draggingonground then
        if self:CanLocomote() and not self:IsBusy() then self.locomotor:Stop() end
        self.draggingonground = false
        TheFrontEnd:LockFocus(false)
    end
    self.startdragtime = nil
    if not self.ismastersim then self:RemoteStopControl(CONTROL_PRIMARY) end
end

local function double_click_action(self, position, target)
    if self.inst.components.playeractionpicker.doubleclickactionsfn == nil then return nil end
    local now, first = GetTime(), self.startdoubleclickpos
    local is_second = first ~= nil and now - self.startdoubleclicktime < DOUBLE_CLICK_TIMEOUT
        and first:Dist(TheInput:GetScreenPosition()) <= DOUBLE_CLICK_POS_THRESHOLD
    self.startdoubleclicktime, self.startdoubleclickpos = now, not is_second and TheInput:GetScreenPosition() or nil
    return is_second and self.inst.components.playeractionpicker:GetDoubleClickActions(position, nil, target)[1] or nil
end

local function place_building(self)
    local placer = self.placer.components.placer
    if not placer.can_build then return end
    local builder = self.inst.replica.builder
    if builder == nil or builder:IsBusy() then return end
    local point = placer.override_build_point_fn ~= nil and placer.override_build_point_fn(self.placer)
        or self.placer:GetPosition()
    builder:MakeRecipeAtPoint(self.placer_recipe, point, self.placer:GetRotation(), self.placer_recipe_skin)
    self:CancelPlacement()
end

--- The cast that a click ends the aiming with, and the book and spell that it comes from.
local function cast_aimed_spell(self)
    local act, book = self:GetRightMouseAction(), self:GetActiveSpellBook()
    if act == nil or act.action ~= ACTIONS.CASTAOE then return nil end
    self.reticule:PingReticuleAt(act:GetDynamicActionPoint())
    if not act.invobject.components.aoetargeting:ShouldRepeatCast(self.inst) then self:CancelAOETargeting() end
    return act, book, book and book.components.spellbook:GetSelectedSpell()
end

local function send_click(self, act, control, send)
    local point = act:GetActionPoint() or TheInput:GetWorldPosition()
    local platform, x, z = self:GetPlatformRelativePosition(point.x, point.z)
    local target = act.action ~= ACTIONS.DROP and act.target or nil
    local mods = self:EncodeControlMods()
    Common.Announce(self, act, function(noforce)
        self.remote_controls[control] = 0
        send(x, z, target, self.locomotor ~= nil and Common.Released(control) or nil, mods, noforce, platform)
    end)
end

---@param down boolean
function PlayerController:OnLeftClick(down)
    if not self:UsingMouse() then return end
    if not down then return self:OnLeftUp() end
    self:ClearActionHold()
    self.startdragtime = nil
    local position, hovered = TheInput:GetWorldPosition(), TheInput:GetWorldEntityUnderMouse()
    if not self:IsEnabled() then return self:DoClientBusyOverrideLocomoteClick(position) end
    if TheInput:GetHUDEntityUnderMouse() ~= nil then return self:CancelPlacement() end
    if self.placer_recipe ~= nil and self.placer ~= nil then return place_building(self) end
    self.actionholdtime = GetTime()

    local act, book, spell_id
    if self:IsAOETargeting() then
        act, book, spell_id = cast_aimed_spell(self)
        if act == nil then return end
    else
        act = double_click_action(self, position, hovered) or self:GetLeftMouseAction()
            or BufferedAction(self.inst, nil, ACTIONS.WALKTO, nil, position)
    end
    local maptarget = self:GetMapTarget(act)
    if maptarget ~= nil then return self:PullUpMap(maptarget) end
    if act.action == ACTIONS.WALKTO then
        if act.target == nil and hovered == nil then self.startdragtime = GetTime() end
    elseif act.action == ACTIONS.ATTACK and self.inst.sg ~= nil then
        self.inst.sg.statemem.retarget = act.target
    end
    -- A predicting client reports its walking as it goes.
    if act.action ~= ACTIONS.WALKTO or self.locomotor == nil then
        send_click(self, act, CONTROL_PRIMARY, function(x, z, target, released, mods, noforce, platform)
            SendRPCToServer(RPC.LeftClick, act.action.code, x, z, target, released, mods, noforce, act.action.mod_name,
                platform, platform ~= nil, book, spell_id)
        end)
    end
    self:DoAction(act, book)
end

local function clicked_action(self, actioncode, mod_name, mods, offer)
    self:DecodeControlMods(mods)
    local act = Common.Requested(actioncode, mod_name, offer)
    self:ClearControlMods()
    return act
end

function PlayerController:OnRemoteLeftClick(actioncode, position, target, isreleased, controlmodscode, noforce,
                                            mod_name, spellbook, spell_id)
    if not Common.Obeys(self) then return end
    if actioncode == nil then return Common.Obey(self, CONTROL_PRIMARY, isreleased) end
    local picker, book = self.inst.components.playeractionpicker, Common.OpenSpell(self, spellbook, spell_id)
    local act = clicked_action(self, actioncode, mod_name, controlmodscode, function()
        local left, right = picker:DoGetMouseActions(position, target, book)
        return left or BufferedAction(self.inst, nil, ACTIONS.WALKTO, nil, position), right
    end) or clicked_action(self, actioncode, mod_name, controlmodscode, function()
        return picker:GetDoubleClickActions(position, nil, target)[1]
    end)
    Common.Obey(self, CONTROL_PRIMARY, isreleased, noforce, act, book)
end

local function right_click_on_nothing(self)
    local hud = self.inst.HUD
    if hud ~= nil and hud:IsCraftingOpen() then return hud:CloseCrafting() end
    if hud ~= nil and hud:IsSpellWheelOpen() then return hud:CloseSpellWheel() end
    self.inst.replica.inventory:ReturnActiveItem()
    if not self:TryAOETargeting() then self:TryAOECharging(nil, false) end
end

---@param down boolean
function PlayerController:OnRightClick(down)
    if not self:UsingMouse() then return end
    if not down then
        if self:IsEnabled() and not self.ismastersim then self:RemoteStopControl(CONTROL_SECONDARY) end
        return
    end
    self:ClearActionHold()
    self.startdragtime = nil
    if self.placer_recipe ~= nil then return self:CancelPlacement() end
    if self:IsAOETargeting() then return self:CancelAOETargeting() end
    if not self:IsEnabled() or TheInput:GetHUDEntityUnderMouse() ~= nil then return end
    self.actionholdtime = GetTime()

    local act = self:GetRightMouseAction()
    if act == nil then return right_click_on_nothing(self) end
    local maptarget = self:GetMapTarget(act)
    if maptarget ~= nil then return self:PullUpMap(maptarget) end
    if self.reticule ~= nil and self.reticule.reticule ~= nil then
        self.reticule:PingReticuleAt(act:GetDynamicActionPoint())
    end
    if act.action == ACTIONS.DEPLOY and self.deployplacer ~= nil then
        act.rotation = self.deployplacer.Transform:GetRotation()
    end
    send_click(self, act, CONTROL_SECONDARY, function(x, z, target, released, mods, noforce, platform)
        SendRPCToServer(RPC.RightClick, act.action.code, x, z, target, act.rotation ~= 0 and act.rotation or nil,
            released, mods, noforce, act.action.mod_name, platform, platform ~= nil)
    end)
    self:DoAction(act)
end

function PlayerController:OnRemoteRightClick(actioncode, position, target, rotation, isreleased, controlmodscode,
                                             noforce, mod_name)
    if not Common.Obeys(self) then return end
    local act = clicked_action(self, actioncode, mod_name, controlmodscode, function()
        return (select(2, self.inst.components.playeractionpicker:DoGetMouseActions(position, target)))
    end)
    if act ~= nil then act.rotation = rotation or act.rotation end
    Common.Obey(self, CONTROL_SECONDARY, isreleased, noforce, act)
end

--- A point as it is sent to the server: relative to the boat that it is on, if any.
---@return table|nil platform
---@return number x
---@return number z
function PlayerController:GetPlatformRelativePosition(absolute_x, absolute_z)
    local platform = self.map:GetPlatformAtPoint(absolute_x, absolute_z)
    if platform == nil then return nil, absolute_x, absolute_z end
    local x, _, z = platform.entity:WorldToLocalSpace(absolute_x, 0, absolute_z)
    return platform, x, z
end

return PlayerController
