-- Taking items out of an inventory: into limbo, onto the ground, or out of the world.
local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function holdings(self)
    local active = { self.activeitem }
    return Slots.list(self.equipslots, nil, Slots.list(Slots.first(self.itemslots, self.maxslots), nil, active))
end

local function drop(self, item)
    self:DropItem(item, true, true)
    if item == self.activeitem then self:SetActiveItem(nil) end
end

-- Returns the item if this inventory itself held it.
local function release(self, item)
    local slot, eslot = self:GetItemSlot(item), self:IsItemEquipped(item)
    if slot then
        self.itemslots[slot] = nil
        self.inst:PushEvent("itemlose", { slot = slot, prev_item = item })
    elseif item == self.activeitem then
        self:SetActiveItem(nil)
        self.inst:PushEvent("itemlose", { activeitem = true, prev_item = item })
    elseif eslot then
        self:Unequip(eslot, nil, true)
    else
        return nil
    end
    item.components.inventoryitem:OnRemoved()
    return (slot or eslot) and Slots.remember(item, slot, nil) or item
end

local Inventory = {}

---@param wholestack boolean? otherwise one item is split off a stack
---@param checkallcontainers boolean? the item may be in an open container, if no backpack is worn
---@return table? removed
function Inventory:RemoveItem(item, wholestack, checkallcontainers, keepoverstacked)
    if item == nil then return end
    if not wholestack and Stacks.size(item) > 1 then
        local one = item.components.stackable:Get()
        one.components.inventoryitem:OnRemoved()
        return Slots.remember(one, item.components.inventoryitem:GetSlotNum(), nil)
    end
    if release(self, item) then return item end

    local holder = item.components.inventoryitem and item.components.inventoryitem:GetContainer()
    local overflow = self:GetOverflowContainer()
    local reachable = holder == overflow or checkallcontainers and holder and not overflow
        and self.opencontainers[holder.inst] and not holder.excludefromcrafting
    if holder and reachable then return holder:RemoveItem(item, wholestack, nil, keepoverstacked) or item end
    return item
end

function Inventory:RemoveItemBySlot(slot, keepoverstacked)
    local item = slot and self.itemslots[slot]
    if item then return self:RemoveItem(item, true, nil, keepoverstacked) end
end

---@param pos table? where it lands; at the owner by default
---@return table? dropped
function Inventory:DropItem(item, wholestack, randomdir, pos, keepoverstacked)
    if item == nil or item.components.inventoryitem == nil then return end
    local dropped = item.components.inventoryitem:RemoveFromOwner(wholestack, keepoverstacked) or item
    dropped.Transform:SetPosition((pos or self.inst:GetPosition()):Get())
    if dropped.components.inventoryitem then dropped.components.inventoryitem:OnDropped(randomdir) end
    Slots.remember(dropped, nil, nil)
    self.inst:PushEvent("dropitem", { item = dropped })
    return dropped
end

function Inventory:DropActiveItem()
    if self.activeitem == nil then return nil end
    local dropped = self:DropItem(self.activeitem, true)
    self:SetActiveItem(nil)
    return dropped
end

---@param filterfn fun(owner: table, item: table): any
function Inventory:DropEverythingByFilter(filterfn)
    local bags = {}
    for _, item in ipairs(holdings(self)) do
        if filterfn(self.inst, item) then
            drop(self, item)
        else
            bags[#bags + 1] = item.components.container
        end
    end
    for _, bag in ipairs(bags) do bag:DropEverythingByFilter(filterfn) end
end

function Inventory:DropEverythingWithTag(tag)
    self:DropEverythingByFilter(function(_, item) return item:HasTag(tag) end)
end

---@param ondeath boolean? leave the items marked `keepondeath`
---@param keepequip boolean?
function Inventory:DropEverything(ondeath, keepequip)
    if self.inst:HasTag("player") and not GetGhostEnabled() and not GetGameModeProperty("revivable_corpse") then
        ondeath = false
    end
    local function stays(item) return ondeath and item.components.inventoryitem.keepondeath end
    if self.activeitem and not stays(self.activeitem) then
        self:DropItem(self.activeitem, true, true)
        self:SetActiveItem(nil)
    end
    for _, item in ipairs(Slots.first(self.itemslots, self.maxslots)) do
        if not stays(item) and not item.components.curseditem then drop(self, item) end
    end
    if keepequip then return end
    Kit.call(self.inst.EmptyBeard, self.inst)
    for _, item in ipairs(Slots.list(self.equipslots)) do
        if not stays(item) then drop(self, item) end
    end
end

function Inventory:DropEquipped(keepBackpack, keepPreventUnequipping)
    for _, item in ipairs(Slots.list(self.equipslots)) do
        local kept = keepBackpack and item:HasTag("backpack")
            or keepPreventUnequipping and item.components.equippable:ShouldPreventUnequipping()
        if not kept then drop(self, item) end
    end
end

---@param onpredestroyitemcallbackfn fun(owner: table, item: table)?
function Inventory:DestroyContents(onpredestroyitemcallbackfn)
    local active = self.activeitem
    for _, item in ipairs(holdings(self)) do
        Kit.call(onpredestroyitemcallbackfn, self.inst, item)
        Kit.tell(item, "container", "DestroyContents", onpredestroyitemcallbackfn)
        -- As in the game, a stack in a slot loses only one.
        if item ~= active then
            self:RemoveItem(item):Remove()
        elseif item == self.activeitem then
            self:SetActiveItem(nil)
            item:Remove()
        end
    end
end

function Inventory:BurnNonpotatableInContainer(container)
    for _, item in ipairs(Slots.list(Slots.first(container.slots, container.numslots), Slots.tagged("nonpotatable"))) do
        local slot, ash = container:GetItemSlot(item), SpawnPrefab("ash")
        ash.components.named:SetName(item.name)
        item:Remove()
        container:GiveItem(ash, slot)
    end
end

return Inventory
