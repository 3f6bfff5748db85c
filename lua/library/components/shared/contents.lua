-- What a client can tell of an inventory or a container, and the clicks on a slot that it can send.
local Slots = require("components/shared/slots")

local Contents = {}

---@param variables table<any, userdata> net_entity variables by slot
---@return table<any, EntityScript>
function Contents.read(variables)
    local items = {}
    for slot, variable in pairs(variables) do items[slot] = variable:value() end
    return items
end

---The methods that both kinds of replica have on a client.
---@param countable fun(self: table, iscrafting: boolean?): EntityScript[] what `Has` counts
---@param owner_of fun(self: table): EntityScript? how an RPC names the holder
---@return table<string, function>
function Contents.methods(countable, owner_of)
    local methods = {}

    local function has(items, test, amount)
        local found = 0
        for _, item in pairs(items) do
            if test(item) then found = found + (item.replica.stackable and item.replica.stackable:StackSize() or 1) end
        end
        return found >= amount, found
    end

    function methods:Has(prefab, amount, iscrafting)
        return has(countable(self, iscrafting), Slots.named(prefab, iscrafting), amount)
    end

    function methods:HasItemWithTag(tag, amount) return has(countable(self), Slots.tagged(tag), amount) end
    function methods:FindItem(fn) return Slots.list(countable(self), fn)[1] end
    function methods:GetItemInSlot(slot) return self:GetItems()[slot] end
    function methods:IsFull() return self.classified ~= nil and GetTableSize(self:GetItems()) >= self:GetNumSlots() end

    for name in ([[AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot
        SwapActiveItemWithSlot TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot
        TakeActiveItemFromHalfOfSlot]]):gmatch("%S+") do
        methods[name] = function(self, slot, count)
            if self.classified then SendRPCToServer(RPC[name], slot, owner_of(self), count) end
        end
    end
    return methods
end

return Contents
