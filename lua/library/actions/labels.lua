-- Builders for `strfn`, which picks a key of STRINGS.ACTIONS[id], and `stroverridefn`, which gives the text itself.
local Labels = {}

--- The key paired with the first tag that the entity has.
---@param entity EntityScript
---@param choices string[] Tag, key, tag, key...
---@return string?
function Labels.first(entity, choices)
    for i = 1, #choices, 2 do
        if entity:HasTag(choices[i]) then return choices[i + 1] end
    end
end

--- A function of an action that goes by the tags of one of its entities, if that is there.
---@param field "doer"|"target"|"invobject"
---@param ... string Tag, key, tag, key...
---@return fun(act: BufferedAction): string?
function Labels.by_tag(field, ...)
    local choices = { ... }
    return function(act) return act[field] and Labels.first(act[field], choices) end
end

--- A `stroverridefn` that gives one label, looked up late so that mods can reword it.
---@param id string
---@param key string?
---@return fun(): string
function Labels.of(id, key)
    return function() return key and STRINGS.ACTIONS[id][key] or STRINGS.ACTIONS[id] end
end

---@param act BufferedAction
---@return string
function Labels.item_prefab(act)
    return act.invobject and string.upper(act.invobject.prefab) or "GENERIC"
end

return Labels
