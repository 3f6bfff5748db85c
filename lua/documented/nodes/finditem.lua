require("behaviours/doaction")

--- Walks to the nearest loose item that `item_fn` accepts, and picks it up if the entity has an inventory.
---@overload fun(inst: EntityScript, item_fn?: function, distance?: number): BehaviourNode
return Class(DoAction, function(self, inst, item_fn, distance)
    local function is_wanted(item)
        return item.components.inventoryitem.canbepickedup and (item_fn == nil or item_fn(item, inst))
    end
    DoAction._ctor(self, inst, function()
        local item = FindEntity(inst, distance or 10, is_wanted, { "_inventoryitem" }, { "INLIMBO" })
        return item and BufferedAction(inst, item, inst.components.inventory and ACTIONS.PICKUP or ACTIONS.WALKTO)
    end, "FindItem")
end)
