-- What a container accepts, and where it puts it.
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function pocket_rules_allow(self, inventoryitem)
    if inventoryitem.canonlygoinpocket then return false end
    if not inventoryitem.canonlygoinpocketorpocketcontainers then return true end
    local own = self.inst.components.inventoryitem
    return own ~= nil and own.canonlygoinpocket
end

-- Returns what did not fit on the stacks that are there.
local function top_up(self, item, slot, src_pos)
    for _, pile in ipairs(slot and { self.slots[slot] } or Slots.list(self.slots)) do
        if item and Stacks.has_room(pile, item) then item = pile.components.stackable:Put(item, src_pos) end
    end
    return item
end

local function first_empty(self)
    for slot = 1, self.numslots do
        if self.slots[slot] == nil then return slot end
    end
end

local function place(self, item, slot, src_pos)
    if self.infinitestacksize and item.components.stackable then item.components.stackable:SetIgnoreMaxSize(true) end
    self.slots[slot] = item
    item.components.inventoryitem:OnPutInInventory(self.inst)
    self.inst:PushEvent("itemget", { slot = slot, item = item, src_pos = src_pos })
    local owner = self.inst.components.inventoryitem and self.inst.components.inventoryitem.owner
    if owner and not self.ignoresound then owner:PushEvent("gotnewitem", { item = item, slot = slot }) end
end

local Container = {}

---@return any allowed
function Container:CanTakeItemInSlot(item, slot)
    local inventoryitem = item and item.components.inventoryitem
    return inventoryitem ~= nil and inventoryitem.cangoincontainer and not self.readonlycontainer
        and pocket_rules_allow(self, inventoryitem)
        and (slot == nil or slot >= 1 and slot <= self.numslots)
        and (self.itemtestfn == nil or self:itemtestfn(item, slot))
end

---@return integer?
function Container:GetSpecificSlotForItem(item)
    if not (self.usespecificslotsforitems and self.itemtestfn) or self.readonlycontainer then return end
    for slot = 1, self:GetNumSlots() do
        if self:itemtestfn(item, slot) then return slot end
    end
end

function Container:ShouldPrioritizeContainer(item)
    return self.priorityfn ~= nil and self:CanTakeItemInSlot(item) and self:priorityfn(item)
end

---@return integer count how many of the stack would fit
function Container:CanAcceptCount(item, maxcount)
    if self.readonlycontainer then return 0 end
    return math.min(Slots.room(self, self.slots, item), math.max(maxcount or 0, Stacks.size(item)))
end

---@param slot integer?
---@param drop_on_fail boolean? unless false, what does not fit falls to the ground
---@return boolean taken
function Container:GiveItem(item, slot, src_pos, drop_on_fail)
    if item == nil then return false end
    if item.components.inventoryitem and self:CanTakeItemInSlot(item, slot) then
        slot = slot or self:GetSpecificSlotForItem(item)
        if item.components.stackable and self.acceptsstacks then
            local spills = slot and Stacks.has_room(self.slots[slot], item) and not self.usespecificslotsforitems
            item = top_up(self, item, slot, src_pos)
            if item and spills then item = top_up(self, item, nil, src_pos) end
            if item == nil then return true end
        end
        if slot == nil or self.slots[slot] and not self.usespecificslotsforitems then slot = first_empty(self) end
        if slot and self.slots[slot] == nil then
            if self.acceptsstacks or Stacks.size(item) == 1 then
                place(self, item, slot, src_pos)
                return true
            end
            place(self, item.components.stackable:Get(), slot, src_pos)
            return self:GiveItem(item, nil, src_pos, drop_on_fail)
        end
    end
    if drop_on_fail ~= false then
        item.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        if item.components.inventoryitem then item.components.inventoryitem:OnDropped(true) end
    end
    return false
end

---@return table data, integer[] references
function Container:OnSave()
    local references = {}
    return { items = Slots.save(self.slots, references) }, references
end

function Container:OnLoad(data, newents)
    for slot, record in pairs(data.items or {}) do
        self:GiveItem(SpawnSaveRecord(record, newents), slot)
    end
end

return Container
