local Contents = require("components/shared/contents")
local Replica = require("components/shared/replica")
local Slots = require("components/shared/slots")

local function mirror_to_classified(inst, classified)
    inst:ListenForEvent("newactiveitem", function(_, data) classified:SetActiveItem(data.item) end)
    inst:ListenForEvent("itemget", function(_, data) classified:SetSlotItem(data.slot, data.item, data.src_pos) end)
    inst:ListenForEvent("itemlose", function(_, data) classified:SetSlotItem(data.slot) end)
    inst:ListenForEvent("equip", function(_, data) classified:SetSlotEquip(data.eslot, data.item) end)
    inst:ListenForEvent("unequip", function(_, data) classified:SetSlotEquip(data.eslot) end)
end

---@class InventoryReplica
---@field classified table? only players have one
local Inventory = Class(function(self, inst)
    self.inst = inst
    if not (TheWorld.ismastersim and inst:HasTag("player")) then return end
    self.classified = Replica.spawn_classified(inst, "inventory_classified")
    mirror_to_classified(inst, self.classified)
    self.opentask = inst:DoStaticTaskInTime(0, function()
        self.opentask = nil
        if inst.components.inventory then inst.components.inventory:Open() end
    end)
end)

Replica.attachable(Inventory)
Inventory.OnRemoveEntity = Replica.remove_classified

local function reader(...) return Replica.reader("inventory", ...) end

local function slots(field, variables)
    local read = reader(field, function(net) return Contents.read(net[variables]) end)
    return function(self) return read(self) or {} end
end

Inventory.GetItems, Inventory.GetEquips = slots("itemslots", "_items"), slots("equipslots", "_equips")
Inventory.GetActiveItem = reader("GetActiveItem", "_active")
Inventory.IsVisible = reader("isvisible", "visible", false)
Inventory.IsHeavyLifting = reader("IsHeavyLifting", "heavylifting", false)
Inventory.IsFloaterHeld = reader("IsFloaterHeld", "floaterheld", false)

function Inventory:GetOpenContainers()
    if self.inst.components.inventory then return self.inst.components.inventory.opencontainers end
    if not self.inst.HUD then return nil end
    local open, overflow = {}, self:GetOverflowContainer()
    for container in pairs(self.inst.HUD.controls.containers) do open[container] = true end
    if overflow then open[overflow.inst] = true end
    return open
end

local function countable(self, iscrafting)
    local overflow = self:GetOverflowContainer()
    local items = JoinArrays(Slots.list(self:GetItems()), { self:GetActiveItem() })
    for inst in pairs(iscrafting and self:GetOpenContainers() or overflow and { [overflow.inst] = true } or {}) do
        local container = inst.replica.container
        if container == overflow or not (container.excludefromcrafting or container:IsReadOnlyContainer()) then
            Slots.list(container:GetItems(), nil, items)
        end
    end
    return items
end

local client = Contents.methods(countable, function() end)

function client.GetNumSlots() return GetMaxItemSlots(TheNet:GetServerGameMode()) end
function client.AcceptsStacks() return true end
function client.IgnoresCanGoInContainer() return false end
function client:GetEquippedItem(eslot) return self:GetEquips()[eslot] end
function client:IsOpenedBy(guy) return self:IsVisible() and guy == self.inst end

function client:GetOverflowContainer()
    local worn = self:GetEquippedItem(EQUIPSLOTS.BODY)
    return worn and worn.replica.container
end

function client:EquipHasTag(tag)
    for _, item in pairs(self:GetEquips()) do
        if item:HasTag(tag) then return true end
    end
end

function client:IsHolding(item, deep)
    return self.classified ~= nil and (Slots.holds({ self:GetActiveItem() }, item, deep)
        or Slots.holds(self:GetItems(), item, deep) or Slots.holds(self:GetEquips(), item, deep))
end

function client.CanTakeItemInSlot(_, item)
    return item ~= nil and item.replica.inventoryitem ~= nil and item.replica.inventoryitem:CanGoInContainer()
end

local function send(self, name, ...)
    if self.classified then SendRPCToServer(RPC[name], ...) end
end

function client:ReturnActiveItem()
    if self:GetActiveItem() then send(self, "ReturnActiveItem") end
end

function client:EquipActionItem(item)
    if not table.contains(self:GetEquips(), item) then send(self, "EquipActionItem", item) end
end

function client:EquipActiveItem() send(self, "EquipActiveItem") end
function client:SwapEquipWithActiveItem() send(self, "SwapEquipWithActiveItem") end

function client:TakeActiveItemFromEquipSlot(eslot)
    send(self, "TakeActiveItemFromEquipSlot", require("equipslotutil").ToID(eslot))
end

for _, share in ipairs({ "All", "Half", "Count" }) do
    client["MoveItemFrom" .. share .. "OfSlot"] = function(self, ...)
        send(self, "MoveInvItemFrom" .. share .. "OfSlot", ...)
    end
end

-- What starts an action goes through the controller, which predicts it. Each of these picks the action to send.
local TILE_ACTIONS = { InspectItem = false, DropItem = false, CastSpellBook = false }

function TILE_ACTIONS.UseItem(controller, item)
    local picker = controller.inst.components.playeractionpicker
    local held = controller.inst.replica.inventory:GetActiveItem()
    return (held and picker:GetUseItemActions(item, held, true) or picker:GetInventoryActions(item))[1]
end

function TILE_ACTIONS.ControllerUseItemOnItem(controller, item, held)
    return controller:GetItemUseAction(held, item)
end

function TILE_ACTIONS.ControllerUseItemOnSelf(controller, item)
    local worn = item.replica.equippable and item.replica.equippable:IsEquipped()
    if not worn then return controller:GetItemSelfAction(item) end
    return not item:HasTag("heavy") and BufferedAction(controller.inst, nil, ACTIONS.UNEQUIP, item)
end

function TILE_ACTIONS.ControllerUseItemOnScene(controller, item)
    local worn = item.replica.equippable and item.replica.equippable:IsEquipped()
    local act = worn and controller:GetItemSelfAction(item) or not worn and controller:GetItemUseAction(item)
    return act and act.action ~= ACTIONS.UNEQUIP and act
end

local function is_valid(item) return item ~= nil and item:IsValid() end

for verb, choose in pairs(TILE_ACTIONS) do
    local name = verb .. (verb == "CastSpellBook" and "FromInv" or "FromInvTile")
    Inventory[name] = function(self, item, ...)
        local inventory, controller = self.inst.components.inventory, self.inst.components.playercontroller
        if not is_valid(item) or verb == "ControllerUseItemOnItem" and not is_valid(...) then return end
        if inventory then
            inventory[name](inventory, item, ...)
        elseif controller and not choose then
            controller["Remote" .. name](controller, item, ...)
        elseif controller then
            local act = choose(controller, item, ...)
            if act then controller["Remote" .. name](controller, act, item, ...) end
        end
    end
end

Replica.forward(Inventory, "inventory", client)

local takes = Inventory.CanTakeItemInSlot
function Inventory:CanTakeItemInSlot(item, slot) return takes(self, item) end

-- A tile's action with an item missing does nothing, on the server too.
for name, forwarded in pairs(shallowcopy(Inventory)) do
    if name:find("FromInvTile$") then
        local needs_two = name:find("OnItem")
        Inventory[name] = function(self, item, other, ...)
            if item and (other or not needs_two) then return forwarded(self, item, other, ...) end
        end
    end
end

local show = Replica.writer("visible")
Inventory.SetHeavyLifting = Replica.writer("heavylifting")
Inventory.SetFloaterHeld = Replica.writer("floaterheld", false)
function Inventory:OnShow() show(self, true) end
function Inventory:OnHide() show(self, false) end
function Inventory:OnOpen() self:OnShow() end

function Inventory:OnClose()
    if self.opentask then self.opentask:Cancel() end
    self.opentask = nil
    self:OnHide()
end

return Inventory
