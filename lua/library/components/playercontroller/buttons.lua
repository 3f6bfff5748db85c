-- The inspect, resurrect and command wheel buttons.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local function start_for_client(self, act)
    if act ~= nil and Common.Obeys(self) then Common.Start(self, act) end
end

---@return BufferedAction|nil
function PlayerController:GetInspectButtonAction(target)
    local inst = self.inst
    if target == nil or not target:HasTag("inspectable") or inst.CanExamine ~= nil and not inst:CanExamine() then
        return nil
    end
    local at_leisure = (inst.sg == nil or inst.sg:HasAnyStateTag("moving", "idle", "channeling"))
        and inst:HasAnyTag("moving", "idle", "channeling")
    return at_leisure and BufferedAction(inst, target, ACTIONS.LOOKAT) or nil
end

--- Examines the gamepad's target.
function PlayerController:DoInspectButton()
    if not self:IsEnabled() or not TheInput:ControllerAttached() then return end
    local act = self:GetInspectButtonAction(self:GetControllerTarget())
    if act ~= nil then Common.Perform(self, act, function() self:RemoteInspectButton(act) end) end
end

function PlayerController:RemoteInspectButton(action)
    SendRPCToServer(RPC.InspectButton, action.target)
end

function PlayerController:OnRemoteInspectButton(target)
    start_for_client(self, self:GetInspectButtonAction(target))
end

---@return BufferedAction|nil
function PlayerController:GetResurrectButtonAction()
    local inst, attuner = self.inst, self.inst.components.attuner
    local able = inst:HasTag("playerghost") and inst:HasAnyTag("moving", "idle") and attuner ~= nil
        and (attuner:HasAttunement("remoteresurrector") or attuner:HasAttunement("gravestoneresurrector"))
    return able and BufferedAction(inst, nil, ACTIONS.REMOTERESURRECT) or nil
end

function PlayerController:DoResurrectButton()
    local act = self:IsEnabled() and self:GetResurrectButtonAction()
    if act then Common.Perform(self, act, function() self:RemoteResurrectButton() end) end
end

function PlayerController:RemoteResurrectButton()
    SendRPCToServer(RPC.ResurrectButton)
end

function PlayerController:OnRemoteResurrectButton()
    start_for_client(self, self:GetResurrectButtonAction())
end

local function is_usable_book(self, item)
    return item.components.spellbook ~= nil and item.components.spellbook:CanBeUsedBy(self.inst)
end

local function book_action(self, book, action)
    if book == self.inst then return BufferedAction(self.inst, book, action) end
    return BufferedAction(self.inst, nil, action, book)
end

--- Opens the spells of a book that the player carries, or their own; closes them if they are open.
function PlayerController:DoCharacterCommandWheelButton()
    local inst = self.inst
    local book = inst.replica.inventory:FindItem(function(item) return is_usable_book(self, item) end)
        or is_usable_book(self, inst) and inst
    if not book or self:IsBusy() then return end
    local is_open = inst.HUD ~= nil and inst.HUD:GetCurrentOpenSpellBook() == book
    local act = book_action(self, book, is_open and ACTIONS.CLOSESPELLBOOK or ACTIONS.USESPELLBOOK)
    Common.Perform(self, act, function() self:RemoteCharacterCommandWheelButton(act) end)
end

function PlayerController:RemoteCharacterCommandWheelButton(action)
    if action.action == ACTIONS.CLOSESPELLBOOK then return end
    SendRPCToServer(RPC.CharacterCommandWheelButton, action.target or action.invobject)
end

function PlayerController:OnRemoteCharacterCommandWheelButton(target)
    local item = target.components.inventoryitem
    local owned = target == self.inst or item ~= nil and item:GetGrandOwner() == self.inst
    if owned and is_usable_book(self, target) then
        start_for_client(self, book_action(self, target, ACTIONS.USESPELLBOOK))
    end
end

return PlayerController
