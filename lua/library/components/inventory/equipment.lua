-- Wearing and holding.
local EquipSlot = require("equipslotutil")
local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function can_wear(self, item)
    local equippable = item and item:IsValid() and item.components.equippable
    if not equippable or self.noheavylifting and item:HasTag("heavy") then return false end
    if equippable[self.isloading and "IsRestricted_FromLoad" or "IsRestricted"](equippable, self.inst) then
        return false
    end
    local worn = self.equipslots[equippable.equipslot]
    return not (worn and worn.components.equippable:ShouldPreventUnequipping())
end

-- Takes an item off and finds a place for it.
local function stow(self, eslot, to_cursor, src_pos)
    local item = self.equipslots[eslot]
    self:Unequip(eslot)
    item.components.equippable:ToPocket()
    local inventoryitem = item.components.inventoryitem
    if inventoryitem and not inventoryitem.cangoincontainer and not self.ignorescangoincontainer then
        inventoryitem:OnRemoved()
        self:DropItem(item)
    elseif to_cursor then
        self:GiveActiveItem(item)
    else
        Slots.give_silently(self, item, src_pos)
    end
end

-- A heavy load needs both hands.
local function free_hands(self, item, src_pos)
    local eslot = item.components.equippable.equipslot
    if eslot == EQUIPSLOTS.HANDS then
        local load = self.equipslots[EQUIPSLOTS.BODY]
        if load and load:HasTag("heavy") then self:DropItem(load, true, true) end
    elseif eslot == EQUIPSLOTS.BODY and item:HasTag("heavy") then
        local held = self.equipslots[EQUIPSLOTS.HANDS]
        if held then
            if held.components.inventoryitem and not held.components.inventoryitem.cangoincontainer then
                self:DropItem(held, true, true)
            else
                Slots.give_silently(self, held, src_pos)
            end
        end
    end
end

local function refresh_load(self)
    local body, hands = self.equipslots[EQUIPSLOTS.BODY], self.equipslots[EQUIPSLOTS.HANDS]
    local heavy, floating = body ~= nil and body:HasTag("heavy"), hands and hands.components.playerfloater and true
    if self.heavylifting ~= heavy then self.heavylifting = heavy end
    if self.floaterheld ~= floating then self.floaterheld = floating end
end

local Inventory = {}

function Inventory:GetEquippedItem(eslot) return self.equipslots[eslot] end
function Inventory:IsItemEquipped(item) return Slots.find(self.equipslots, item) end
function Inventory:HasAnyEquipment() return next(self.equipslots) ~= nil end
function Inventory:IsHeavyLifting() return self.heavylifting end
function Inventory:IsFloaterHeld() return self.floaterheld or false end

---@param slip boolean? the item slipped out of wet hands
---@param force boolean? take off even an item that prevents it
---@return table? item which still has its owner, but no slot
function Inventory:Unequip(equipslot, slip, force)
    local item = self.equipslots[equipslot]
    local equippable = item and item.components.equippable
    if equippable then
        if equippable:ShouldPreventUnequipping() and not force then return nil end
        equippable:Unequip(self.inst)
        local overflow = self:GetOverflowContainer()
        if overflow and overflow.inst == item then self.inst:PushEvent("setoverflow", {}) end
    end
    self.equipslots[equipslot] = nil
    refresh_load(self)
    self.inst:PushEvent("unequip", { item = item, eslot = equipslot, slip = slip })
    if item then Kit.tell(item, "setbonus", "UpdateSetBonus", self, false) end
    return item
end

---@param old_to_active boolean? what was worn goes to the cursor
---@return true?
function Inventory:Equip(item, old_to_active, no_animation, force_ui_anim)
    if not can_wear(self, item) then return end
    local equippable, inventoryitem = item.components.equippable, item.components.inventoryitem
    local eslot = equippable.equipslot
    local holder = inventoryitem and inventoryitem:GetContainer()
    local slot = holder and holder:GetItemSlot(item)
    local from_container = slot and holder ~= self and holder or nil
    local src_pos = force_ui_anim and self.inst:GetPosition() or nil
    free_hands(self, item, src_pos)

    local worn, leftover = self.equipslots[eslot], nil
    if inventoryitem and inventoryitem:IsHeld() then
        item = inventoryitem:RemoveFromOwner(equippable.equipstack) or item
    elseif not equippable.equipstack and Stacks.size(item) > 1 then
        leftover, item = item, item.components.stackable:Get()
    end
    Slots.remember(item, slot, from_container)
    if leftover and old_to_active then
        self:GiveActiveItem(leftover)
    elseif leftover then
        Slots.give_silently(self, leftover, src_pos)
    end
    if item == self.activeitem then self:SetActiveItem(nil) end

    if worn == item then return end
    if self.equipslots[eslot] then stow(self, eslot, old_to_active, src_pos) end

    item.components.inventoryitem:OnPutInInventory(self.inst)
    item.components.equippable:Equip(self.inst, not old_to_active and item.prevslot == nil)
    self.equipslots[eslot] = item
    if eslot == EQUIPSLOTS.BODY and item.components.container then
        self.inst:PushEvent("setoverflow", { overflow = item })
    end
    refresh_load(self)
    self.inst:PushEvent("equip", { item = item, eslot = eslot, no_animation = no_animation })
    Kit.tell(item, "setbonus", "UpdateSetBonus", self, true)
    return true
end

---@param equipslot_to_swap string? every slot by default
---@return boolean
function Inventory:SwapEquipment(other, equipslot_to_swap)
    local theirs = other and other.components.inventory
    if theirs == nil then return false end
    -- As in the game, what this entity receives is judged by the other's restrictions too.
    local function hand_over(inventory, item)
        if item and (item.components.equippable:IsRestricted(other) or not inventory:Equip(item)) then
            inventory:GiveItem(item)
        end
    end
    for id = 1, EquipSlot.Count() do
        local eslot = EquipSlot.FromID(id)
        if equipslot_to_swap == nil or equipslot_to_swap == eslot then
            local given, received = self:Unequip(eslot), theirs:Unequip(eslot)
            hand_over(theirs, given)
            hand_over(self, received)
        end
    end
    return true
end

function Inventory:EquipActiveItem()
    local equippable = self.activeitem and self.activeitem.components.equippable
    if equippable and self:GetEquippedItem(equippable.equipslot) == nil then
        self:Equip(self.activeitem, true, equippable.equipslot)
    end
end

---Takes in hand the tool that an action needs.
function Inventory:EquipActionItem(item)
    item = item or self.activeitem
    local equippable = item and Kit.tell(item, "inventoryitem", "GetGrandOwner") == self.inst
        and item.components.equippable
    if not equippable or equippable.equipslot ~= EQUIPSLOTS.HANDS then return end
    if not equippable:IsEquipped() then
        if Stacks.size(item) > 1 and not equippable.equipstack then
            local stack = item.components.stackable:Get(Stacks.size(item) - 1)
            self:GiveItem(stack)
        end
        self:Equip(item)
    end
    if self.activeitem == item then self:SetActiveItem(nil) end
end

function Inventory:SwapEquipWithActiveItem()
    local equippable = self.activeitem and self.activeitem.components.equippable
    if equippable and self:GetEquippedItem(equippable.equipslot) then
        self:Equip(self.activeitem, true, equippable.equipslot)
    end
end

function Inventory:SelectActiveItemFromEquipSlot(slot)
    local previous = self.activeitem
    if not self.equipslots[slot] then return previous end
    self:GiveActiveItem(self:Unequip(slot))
    -- As in the game, the cursor's old item is put away a second time.
    if previous then self:GiveItem(previous) end
    return self.activeitem
end

function Inventory:TakeActiveItemFromEquipSlot(eslot)
    local item = self:GetEquippedItem(eslot)
    if item == nil or self.activeitem or item.components.equippable:ShouldPreventUnequipping() then return end
    if self.maxslots > 0 then
        self:SelectActiveItemFromEquipSlot(eslot)
    else
        self:DropItem(self:Unequip(eslot), true, true)
    end
end

function Inventory:TakeActiveItemFromEquipSlotID(eslotid)
    self:TakeActiveItemFromEquipSlot(EquipSlot.FromID(eslotid))
end

return Inventory
