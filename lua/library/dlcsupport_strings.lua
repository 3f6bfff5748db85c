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
    name = name or inst and inst.prefab and STRINGS.NAMES[inst.prefab:upper()]
    local rule = USE_PREFIX[adjective]
    if rule == nil then rule = USE_PREFIX[name] end
    if rule == false then return name .. " " .. adjective end
    local custom = type(rule) == "function" and rule(inst, name, adjective)
    return type(custom) == "string" and custom or adjective .. " " .. name
end
