local warn = require("documented/warn")

local ENTITIES_BEFORE_THE_LIST = { SCENE = 1, INVENTORY = 1, USEITEM = 2, EQUIPPED = 2 }

--- Whether CollectActions was given its own entity as an extra first argument: then an entity stands where the list
--- of actions belongs.
---@param kind string
---@return boolean
return function(kind, ...)
    local count = ENTITIES_BEFORE_THE_LIST[kind]
    if not (count and EntityScript.is_instance((select(count + 1, ...)))) then return false end
    warn("inst:CollectActions(kind, inst, doer, ...)", "inst:CollectActions(kind, doer, ...)")
    return true
end
