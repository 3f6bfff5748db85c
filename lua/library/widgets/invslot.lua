local Interface = require("gameonly/interface")
local ItemSlot = require("widgets/itemslot")

--- One numbered slot of an inventory or a container.
---@class InvSlot : ItemSlot
local InvSlot = Interface.class("widgets/invslot", function(self, num, atlas, bgim, owner, container)
    ItemSlot._ctor(self, atlas, bgim, owner)
    self.num, self.container = num, container
end)

local function on_item(method)
    return function(self, ...)
        local inventory = self.owner.replica.inventory
        if self.tile ~= nil then inventory[method](inventory, self.tile.item, ...) end
    end
end

InvSlot.UseItem, InvSlot.DropItem = on_item("UseItemFromInvTile"), on_item("DropItemFromInvTile")
InvSlot.Inspect = on_item("InspectItemFromInvTile")

--- Takes, puts, adds or swaps, according to what the cursor and the slot hold.
---@param stack_mod? boolean half a stack, or one item, in place of all
function InvSlot:Click(stack_mod)
    local container, slot = self.container, self.num
    local held, stored = self.owner.replica.inventory:GetActiveItem(), container:GetItemInSlot(slot)
    local share = stack_mod and "One" or "All"
    local method
    if held == nil then
        local half = stack_mod and stored ~= nil and stored.replica.stackable and stored.replica.stackable:IsStack()
        method = stored and "TakeActiveItemFrom" .. (half and "Half" or "All") .. "OfSlot"
    elseif not container:CanTakeItemInSlot(held, slot) then
        return
    elseif stored == nil then
        method = "Put" .. (container:AcceptsStacks() and share or "One") .. "OfActiveItemInSlot"
    elseif stored.prefab == held.prefab and stored.replica.stackable ~= nil and container:AcceptsStacks() then
        method = "Add" .. share .. "OfActiveItemToSlot"
    else
        method = "SwapActiveItemWithSlot"
    end
    if method then container[method](container, slot) end
end

function InvSlot:OnControl(control, down)
    if ItemSlot.OnControl(self, control, down) then return true end
    if not down or control ~= CONTROL_ACCEPT and control ~= CONTROL_SECONDARY then return false end
    local stack_mod = TheInput:IsControlPressed(CONTROL_FORCE_STACK)
    if control == CONTROL_SECONDARY then
        if TheInput:IsControlPressed(CONTROL_FORCE_TRADE) then self:DropItem(stack_mod) else self:UseItem() end
    elseif TheInput:IsControlPressed(CONTROL_FORCE_INSPECT) then
        self:Inspect()
    else
        self:Click(stack_mod)
    end
    return true
end

return InvSlot
