-- Signs of whether a prefab stands alone, or only makes sense once some other code has set it up.
local Traits = {}

local HELPER_TAGS = { "FX", "CLASSIFIED", "NOCLICK", "DECOR", "placer", "INLIMBO" }
local HELPER_COMPONENTS = { "debuff", "placer", "projectile", "complexprojectile", "spell" }

local function is_crafted(name)
    for _, recipe in pairs(AllRecipes) do
        if recipe.product == name and not recipe.is_deconstruction_recipe then
            return true
        end
    end
    return false
end

---@param inst table
---@param name string
---@return "alone"|"helper"|"item"|"unknown"
function Traits.standing(inst, name)
    if inst:HasTag("player") or is_crafted(name) then
        return "alone"
    end
    if not inst.persists or not inst.Transform then
        return "helper"
    end
    if inst.components.inventoryitem then
        return "item"
    end
    for _, tag in ipairs(HELPER_TAGS) do
        if inst:HasTag(tag) then
            return "helper"
        end
    end
    for _, component in ipairs(HELPER_COMPONENTS) do
        if inst.components[component] then
            return "helper"
        end
    end
    return "unknown"
end

return Traits
