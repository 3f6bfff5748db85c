local Interface = require("gameonly/interface")
local ContainerWidget = require("widgets/containerwidget")
local Parts = require("ui/parts")
local Screen = require("widgets/screen")

--- The local player's screen.
---@class PlayerHud : Screen
local PlayerHud = Interface.class("screens/playerhud", function(self)
    Screen._ctor(self, "HUD")
    Parts.Groups(self, self, "overlayroot under_root root over_root popupstats_root")
    self.modfocus = {}
end)

function PlayerHud:CreateOverlays(owner)
    self.overlayroot:KillAllChildren()
    Parts.Groups(self, self.overlayroot, "storm_root storm_overlays")
    self.vig = Parts.Anim(self.overlayroot, "vig", "basic")
    self.clouds = Parts.Anim(self.overlayroot, "clouds_ol", "idle")
end

function PlayerHud:SetMainCharacter(maincharacter)
    maincharacter.HUD, self.owner = self, maincharacter
    self:CreateOverlays(maincharacter)
    self.controls = self.root:AddChild(require("widgets/controls")(maincharacter))
    self.controls:SetGhostMode(maincharacter:HasTag("playerghost"))
    for event, method in pairs({ gosane = "GoSane", goinsane = "GoInsane", goenlightened = "GoEnlightened" }) do
        self.inst:ListenForEvent(event, function() self[method](self) end, maincharacter)
    end
end

function PlayerHud:GoSane() self.vig:GetAnimState():PlayAnimation("basic", true) end
function PlayerHud:GoInsane() self.vig:GetAnimState():PlayAnimation("insane", true) end
function PlayerHud:GoEnlightened() self:GoSane() end
function PlayerHud:Toggle() Parts.SetShown(self, not self.shown) end

for method, screen in pairs({
    IsMapScreenOpen = "MapScreen", IsChatInputScreenOpen = "ChatInputScreen", IsConsoleScreenOpen = "ConsoleScreen",
    IsPauseScreenOpen = "PauseScreen", IsStatusScreenOpen = "PlayerStatusScreen",
    IsWardrobeScreenOpen = "WardrobePopupScreen", IsGroomerScreenOpen = "GroomerPopupScreen",
    IsItemManagerScreenOpen = "GiftItemPopUp", IsPlayerInfoPopUpOpen = "PlayerInfoPopupScreen",
    IsPlayerAvatarPopUpOpen = "PlayerInfoPopupScreen",
}) do
    PlayerHud[method] = function() return (TheFrontEnd:GetActiveScreen() or {}).name == screen end
end

function PlayerHud:OpenCrafting() self.crafting_open = true end
function PlayerHud:CloseCrafting() self.crafting_open = false end
function PlayerHud:IsCraftingOpen() return self.crafting_open == true end
function PlayerHud:IsControllerCraftingOpen() return self:IsCraftingOpen() and TheInput:ControllerAttached() end
function PlayerHud:IsCraftingBlockingGameplay() return self:IsControllerCraftingOpen() end
function PlayerHud:OpenControllerInventory() self.controls.inv:OpenControllerInventory() end
function PlayerHud:CloseControllerInventory() self.controls.inv:CloseControllerInventory() end
function PlayerHud:IsControllerInventoryOpen() return self.controls ~= nil and self.controls.inv.open end
function PlayerHud:IsSpellWheelOpen() return self.spellbook ~= nil end
function PlayerHud:GetCurrentOpenSpellBook() return self.spellbook end

function PlayerHud:OpenSpellWheel(invobject)
    self:CloseSpellWheel()
    self:CloseCrafting()
    self.spellbook = invobject
    invobject:PushEvent("openspellwheel")
end

function PlayerHud:CloseSpellWheel()
    local book = self.spellbook
    self.spellbook = nil
    if book ~= nil then book:PushEvent("closespellwheel") end
end

--- Lets a mod's widget take the input away from the player controller.
function PlayerHud:SetModFocus(modname, focus_id, hasfocus)
    self.modfocus[modname .. "/" .. tostring(focus_id)] = hasfocus or nil
end

function PlayerHud:HasInputFocus()
    return TheFrontEnd:GetActiveScreen() ~= self or TheFrontEnd.textProcessorWidget ~= nil or next(self.modfocus) ~= nil
        or self:IsControllerInventoryOpen() or self:IsControllerCraftingOpen()
        or self:IsSpellWheelOpen() and TheInput:ControllerAttached()
end

function PlayerHud:OpenContainer(container, side)
    local widget = self.controls[side and "containerroot_side" or "containerroot"]:AddChild(ContainerWidget(self.owner))
    widget:Open(container, self.owner)
    self.controls.containers[container] = widget
end

function PlayerHud:CloseContainer(container, side)
    local widget = self.controls.containers[container]
    if widget == nil then return end
    self.controls.containers[container] = nil
    widget:Close()
    widget:Kill()
end

function PlayerHud:GetFirstOpenContainerWidget()
    return (select(2, next(self.controls.containers)))
end

function PlayerHud:OnControl(control, down)
    if Screen.OnControl(self, control, down) then return true end
    local controller = self.owner and self.owner.components.playercontroller
    if not self.shown or controller == nil or controller:ShouldPlayerHUDControlBeIgnored(control, down) then
        return false
    end
    if control == CONTROL_MAP and not down then
        self.controls:ToggleMap()
    elseif control == CONTROL_OPEN_CRAFTING and down then
        self.crafting_open = not self.crafting_open
    elseif control >= CONTROL_INV_1 and control <= CONTROL_INV_10 and down then
        local item = self.owner.replica.inventory:GetItemInSlot(control - CONTROL_INV_1 + 1)
        if item ~= nil then self.owner.replica.inventory:UseItemFromInvTile(item) end
    else
        return false
    end
    return true
end

require("gameonly/parts").of_widget("screens/playerhud", PlayerHud, [[
    InkOver Wagpunkui beefbloodover bloodover drops_vig eventannouncer fireover flareover fumeover gogglesover
    heatover iceover inspectaclesover leafcanopy lunarburnover miasmaclouds miasmaover mindcontrolover moonstormdust
    moonstormover moonstormover_lightning nightvisionfruitover nutrientsover parasitethrallover raindomeover
    roseglassesover sanddustover sandover scrapmonocleover serverpause_underlay
]])

return PlayerHud
