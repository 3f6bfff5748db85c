--- Without PvP, a player may only be fed what does them no harm.
---@param player EntityScript
---@param food EntityScript
---@return boolean
return function(player, food)
    if TheNet:GetPVPEnabled() or player:HasTag("strongstomach") and food:HasTag("monstermeat") then return true end
    if food:HasTag("spoiled") and not player:HasTag("ignoresspoilage") then return false end
    return not food:HasAnyTag("badfood", "unsafefood")
end
