-- Taking items out of a container.
local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function land(self, item, position)
    item.Transform:SetPosition((position or self.inst:GetPosition()):Get())
    if item.components.inventoryitem then item.components.inventoryitem:OnDropped(true) end
    Slots.remember(item, nil, nil)
    self.inst:PushEvent("dropitem", { item = item })
    return item
end

-- Only a stack that ignores its maximum can have an excess.
local function excess_above(item)
    return item.components.stackable and item.components.stackable.originalmaxsize or math.huge
end

local function drop_matching(self, test, drop_pos, keepoverstacked, search_bag)
    local bags = {}
    for _, item in ipairs(Slots.list(self.slots)) do
        if test(item) then
            self:DropItemBySlot(self:GetItemSlot(item), drop_pos, keepoverstacked)
        else
            bags[#bags + 1] = item.components.container
        end
    end
    for _, bag in ipairs(bags) do search_bag(bag) end
end

local Container = {}

---@param wholestack boolean? otherwise one item is split off a stack
---@param keepoverstacked boolean? what exceeds one ordinary stack stays, rather than falling to the ground
---@return table? removed
function Container:RemoveItem(item, wholestack, _checkallcontainers_, keepoverstacked)
    if item == nil then return end
    local slot = self:GetItemSlot(item)
    if slot then return self:RemoveItem_Internal(item, slot, wholestack, keepoverstacked) end
    return item
end

function Container:RemoveItem_Internal(item, slot, wholestack, keepoverstacked)
    if self.readonlycontainer then return nil end
    local stackable = item.components.stackable
    local count = not wholestack and 1 or keepoverstacked and excess_above(item) or math.huge
    if count < Stacks.size(item) then
        item = stackable:Get(count)
    else
        self.slots[slot] = nil
        if stackable and not self.ignoreoverstacked then self:DropOverstackedExcess(item) end
        if stackable and self.infinitestacksize then stackable:SetIgnoreMaxSize(false) end
        self.inst:PushEvent("itemlose", { slot = slot, prev_item = item })
    end
    item.components.inventoryitem:OnRemoved()
    return Slots.remember(item, slot, self)
end

function Container:RemoveItemBySlot(slot, keepoverstacked)
    local item = self:GetItemInSlot(slot)
    return item and self:RemoveItem_Internal(item, slot, true, keepoverstacked)
end

function Container:RemoveAllItems()
    local removed = {}
    for slot = 1, self.numslots do removed[#removed + 1] = self:RemoveItemBySlot(slot) end
    return removed
end

function Container:ConsumeByName(item, amount)
    if amount <= 0 or self.readonlycontainer then return end
    Slots.consume(self, Slots.list(self.slots, Slots.named(item)), amount)
end

function Container:DropItemBySlot(slot, drop_pos, keepoverstacked)
    local item = self:RemoveItemBySlot(slot, keepoverstacked)
    if item then return land(self, item, drop_pos) end
end

function Container:DropItemAt(itemtodrop, x, y, z)
    if itemtodrop == nil then return end
    local position = type(x) == "table" and x or Vector3(x, y, z)
    local item = self:RemoveItem(itemtodrop)
    if item then return land(self, item, position) end
end

function Container:DropItem(itemtodrop)
    self:DropItemAt(itemtodrop, self.inst.Transform:GetWorldPosition())
end

function Container:DropOverstackedExcess(item)
    local limit = excess_above(item)
    while Stacks.size(item) > limit do
        local excess = item.components.stackable:Get(math.min(limit, Stacks.size(item) - limit))
        excess.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        excess.components.inventoryitem:OnDropped(true)
    end
end

function Container:DropEverything(drop_pos, keepoverstacked)
    for slot = 1, self.numslots do self:DropItemBySlot(slot, drop_pos, keepoverstacked) end
end

function Container:DropEverythingWithTag(tag, drop_pos, keepoverstacked)
    drop_matching(self, Slots.tagged(tag), drop_pos, keepoverstacked, function(bag)
        bag:DropEverythingWithTag(tag, drop_pos, keepoverstacked)
    end)
end

---@param filterfn fun(container: table, item: table): any
function Container:DropEverythingByFilter(filterfn)
    drop_matching(self, function(item) return filterfn(self.inst, item) end, nil, nil, function(bag)
        bag:DropEverythingByFilter(filterfn)
    end)
end

function Container:DropEverythingUpToMaxStacks(maxstacks, drop_pos)
    local dropped = 0
    repeat
        local before = dropped
        for slot = 1, self.numslots do
            if dropped < math.max(1, maxstacks) and self:DropItemBySlot(slot, drop_pos, true) then
                dropped = dropped + 1
            end
        end
    until dropped == before
end

---@param filterfn (fun(container: table, item: table): any)?
---@param onpredestroyitemcallbackfn fun(container: table, item: table)?
function Container:DestroyContentsConditionally(filterfn, onpredestroyitemcallbackfn)
    for slot = 1, self.numslots do
        local item = self.slots[slot]
        if item and (filterfn == nil or filterfn(self.inst, item)) and self:RemoveItemBySlot(slot) then
            Kit.call(onpredestroyitemcallbackfn, self.inst, item)
            if item:IsValid() then item:Remove() end
        end
    end
end

function Container:DestroyContents(onpredestroyitemcallbackfn)
    self:DestroyContentsConditionally(nil, onpredestroyitemcallbackfn)
end

return Container
