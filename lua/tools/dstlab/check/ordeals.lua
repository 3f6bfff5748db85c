-- The things that players and the world do to an entity. The files under ordeals/ add them.
local Ordeals = { all = {} }

---@param name string
---@param phase string
---@param doing string in which %s is the subject
---@param applies fun(components: table, inst: table, player?: table): any asked first with no player
---@param act fun(inst: table, player: table, components: table)
function Ordeals.add(name, phase, doing, applies, act)
    table.insert(Ordeals.all, { name = name, phase = phase, doing = doing, applies = applies, act = act })
end

return Ordeals
