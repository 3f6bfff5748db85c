-- Tells a component who carries an item, however deep in containers, through OnItemSourceNewOwner and
-- OnItemSourceRemoved.
local Kit = require("util/componentkit")

local MOVES = { "onputininventory", "ondropped" }

local function watch(cmp, method, holder)
    for _, event in ipairs(MOVES) do cmp.inst[method](cmp.inst, event, cmp.itemsource_onmoved, holder) end
end

local function settle(cmp, owner, container)
    if container ~= cmp.itemsource_container then
        if cmp.itemsource_container then watch(cmp, "RemoveEventCallback", cmp.itemsource_container) end
        cmp.itemsource_container = container
        if container then watch(cmp, "ListenForEvent", container) end
    end
    local previous = cmp.itemsource_owner
    if owner == previous then return end
    if previous then Kit.call(cmp.OnItemSourceRemoved, cmp, previous) end
    cmp.itemsource_owner = owner
    if owner then Kit.call(cmp.OnItemSourceNewOwner, cmp, owner) end
end

---@param owner? EntityScript the item; the component's own entity unless given
function MakeComponentAnInventoryItemSource(cmp, owner)
    local item = owner or cmp.inst
    function cmp.itemsource_onmoved()
        local carried = item.components.inventoryitem
        local holder = carried and carried.owner
        settle(cmp, holder and carried:GetGrandOwner(), holder and holder.components.inventoryitem and holder or nil)
    end
    function cmp.itemsource_onremove() settle(cmp, nil, nil) end
    watch(cmp, "ListenForEvent", item)
    cmp.inst:ListenForEvent("onremove", cmp.itemsource_onremove, item)
    cmp.itemsource_onmoved()
end

function RemoveComponentInventoryItemSource(cmp, owner)
    if not cmp.itemsource_onmoved then return end
    watch(cmp, "RemoveEventCallback", owner or cmp.inst)
    cmp.inst:RemoveEventCallback("onremove", cmp.itemsource_onremove, owner or cmp.inst)
    settle(cmp, nil, nil)
    cmp.itemsource_onmoved, cmp.itemsource_onremove = nil, nil
end
