---Whether an adjective goes before the name, by adjective, name or prefab: a boolean, or a function that joins them.
USE_PREFIX = {}

---@param item string
---@param use_prefix boolean|function
function SetUsesPrefix(item, use_prefix)
    USE_PREFIX[item] = use_prefix
end

---@param inst EntityScript
---@param name? string
---@param adjective string
---@return string
function ConstructAdjectivedName(inst, name, adjective)
    name = name or inst.prefab and STRINGS.NAMES[inst.prefab:upper()] or ""
    local rule = USE_PREFIX[name]
    if rule == nil then rule = USE_PREFIX[adjective] end
    if type(rule) == "function" then rule = rule(inst, name, adjective) end
    if type(rule) == "string" then return rule end
    return rule == false and name .. " " .. adjective or adjective .. " " .. name
end
