-- Who may open a container, or put things in it.
local says = require("actions/state").says

--- The reason why the doer may not use the entity's container, if there is one.
---@param entity EntityScript
---@param doer EntityScript
---@return string|false
return function(entity, doer)
    return entity.components.container:IsRestricted(doer) and "RESTRICTED"
        or entity:HasTag("mastercookware") and not doer:HasTag("masterchef") and "NOTMASTERCHEF"
        or entity:HasTag("mermonly") and not doer:HasTag("merm") and "NOTAMERM"
        or entity:HasTag("souljar") and not says(doer, "skilltreeupdater", "IsActivated", "wortox_souljar_1")
            and "NOTSOULJARHANDLER"
end
