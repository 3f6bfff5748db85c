local Watchers = {}

---@type table<string, table<EntityScript, { fn: function, target: any }[]>>
local by_var = {}

function Watchers.add(var, inst, fn, target)
    by_var[var] = by_var[var] or {}
    by_var[var][inst] = by_var[var][inst] or {}
    table.insert(by_var[var][inst], { fn = fn, target = target })
end

function Watchers.remove(var, inst, fn, target)
    local watches = by_var[var] and by_var[var][inst]
    if not watches then return end
    for i = #watches, 1, -1 do
        local watch = watches[i]
        if fn == nil or watch.fn == fn and (target == nil or watch.target == target) then table.remove(watches, i) end
    end
    if #watches == 0 then by_var[var][inst] = nil end
end

function Watchers.notify(var, ...)
    if not by_var[var] then return end
    local due = {}
    for _, watches in pairs(by_var[var]) do
        ConcatArrays(due, watches)
    end
    for _, watch in ipairs(due) do
        watch.fn(watch.target, ...)
    end
end

return Watchers
