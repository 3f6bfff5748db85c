-- An entity's record of who watches the world's state on its behalf: `target` is the entity or a component of it.
local Watching = {}

function Watching.start(inst, target, var, fn)
    local watching = inst.worldstatewatching or {}
    inst.worldstatewatching, watching[var] = watching, watching[var] or {}
    table.insert(watching[var], fn)
    TheWorld.components.worldstate:AddWatcher(var, inst, fn, target)
end

function Watching.stop(inst, target, var, fn)
    TheWorld.components.worldstate:RemoveWatcher(var, inst, fn, target)
    local watching = inst.worldstatewatching
    if not (watching and watching[var]) then return end
    table.removearrayvalue(watching[var], fn)
    watching[var] = fn and watching[var][1] and watching[var] or nil
    inst.worldstatewatching = next(watching) and watching
end

return Watching
