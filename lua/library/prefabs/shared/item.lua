-- Makes item prefabs from descriptions.
local entity = require("prefabs/shared/entity")

---@class ItemSpec
---@field look string[]? the bank, build and animation; the name by default
---@field tags string[]?
---@field stack integer? the most in one stack
---@field sinks boolean? otherwise it floats
---@field fuel number? its value as ordinary fuel
---@field burns number? seconds
---@field perishes number? seconds
---@field food table? the food type, health, hunger, sanity and second food type
---@field with table<string, table>? more components, and the fields to set on each
---@field setup fun(inst: table)?

local function make_edible(inst, food)
    local edible = inst:AddComponent("edible")
    edible.foodtype = food[1]
    edible.healthvalue, edible.hungervalue, edible.sanityvalue = food[2], food[3], food[4] or 0
    edible.secondaryfoodtype = food[5]
end

local function make_perishable(inst, seconds)
    local perishable = inst:AddComponent("perishable")
    perishable:SetPerishTime(seconds)
    perishable:StartPerishing()
    perishable.onperishreplacement = "spoiled_food"
end

local function build(name, spec)
    local inst = entity(spec.look or { name }, spec.tags)
    MakeInventoryPhysics(inst)
    if not spec.sinks then MakeInventoryFloatable(inst) end
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem"):SetSinks(spec.sinks or false)
    if spec.stack then inst:AddComponent("stackable").maxsize = spec.stack end
    if spec.fuel then inst:AddComponent("fuel").fuelvalue = spec.fuel end
    if spec.food then make_edible(inst, spec.food) end
    if spec.perishes then make_perishable(inst, spec.perishes) end
    if spec.burns then
        MakeSmallBurnable(inst, spec.burns)
        MakeSmallPropagator(inst)
    end
    for component, values in orderedPairs(spec.with or {}) do
        local part = inst.components[component] or inst:AddComponent(component)
        for field, value in pairs(values) do part[field] = value end
    end
    local haunt = spec.perishes and MakeHauntableLaunchAndPerish or spec.burns and MakeHauntableLaunchAndIgnite
        or MakeHauntableLaunch
    haunt(inst)
    if spec.setup then spec.setup(inst) end
    return inst
end

---@param specs table<string, ItemSpec>
---@param ... table more prefabs to return
---@return table ... a prefab for each description
return function(specs, ...)
    local prefabs = { ... }
    for name, spec in orderedPairs(specs) do
        table.insert(prefabs, Prefab(name, function() return build(name, spec) end))
    end
    return unpack(prefabs)
end
