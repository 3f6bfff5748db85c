-- Most of the mod API only files its argument away, for ModManager to hand to whoever asks.
local Registries = {}

---Adds env.Add<kind>(value).
---@param env table
---@param field "postinitfns"|"postinitdata"
---@param kinds string names separated by spaces
function Registries.plain(env, field, kinds)
    for kind in kinds:gmatch("%S+") do
        env[field][kind] = {}
        env["Add" .. kind] = function(value) table.insert(env[field][kind], value) end
    end
end

---Adds env.Add<kind>(name, value).
---@param env table
---@param field "postinitfns"|"postinitdata"
---@param kinds string names separated by spaces
function Registries.keyed(env, field, kinds)
    for kind in kinds:gmatch("%S+") do
        env[field][kind] = {}
        env["Add" .. kind] = function(name, value)
            local by_name = env[field][kind]
            by_name[name] = by_name[name] or {}
            table.insert(by_name[name], value)
        end
    end
end

return Registries
