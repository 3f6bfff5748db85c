-- Where an item on the cursor can be put. Plain items and weapons share these rules.
local Client = require("componentactions/client")
local says = Client.says

local Storage = {}

---@return boolean
function Storage.takes_items(target)
    if says(target, "container", "CanBeOpened") and not target.replica.container:IsReadOnlyContainer() then
        return true
    end
    local proxy = target.components.container_proxy
    return proxy ~= nil and proxy:CanBeOpened()
end

---@return boolean
function Storage.is_building_site(target)
    return says(target, "constructionsite", "IsEnabled")
end

--- Whether the item is bound to its owner's pockets, and the target is not.
---@param item table The item's inventoryitem replica.
---@return boolean
function Storage.is_bound_elsewhere(item, target)
    return item:CanOnlyGoInPocket()
        or item:CanOnlyGoInPocketOrPocketContainers() and not says(target, "inventoryitem", "CanOnlyGoInPocket")
end

---@return boolean
function Storage.is_only_worn(inst)
    return GetGameModeProperty("non_item_equips") and inst.replica.equippable ~= nil
end

--- In the Gorge, fuel that is also an ingredient goes into an open pot and not under it.
---@return boolean
function Storage.is_ingredient_for(inst, target)
    return inst.prefab ~= "spoiled_food" and inst:HasTag("quagmire_stewable") and target:HasTag("quagmire_stewer")
end

local function would_burn(inst, target)
    return target:HasTag("BURNABLE_fueled") and inst:HasTag("BURNABLE_fuel")
end

---@return string|false|nil id
function Storage.put_in(inst, doer, target)
    if Storage.is_only_worn(inst) then return end
    local cooked = Storage.is_ingredient_for(inst, target) and target.replica.container:IsOpenedBy(doer)
    if not cooked and would_burn(inst, target) then return end
    return target:HasTag("bundle") and "BUNDLESTORE" or Client.can_reach(doer, target) and "STORE"
end

---@return string? id
function Storage.build_with(inst, doer, site)
    if Storage.is_only_worn(inst) or would_burn(inst, site) then return end
    return site.replica.constructionsite:IsBuilder(doer) and "BUNDLESTORE" or "CONSTRUCT"
end

return Storage
