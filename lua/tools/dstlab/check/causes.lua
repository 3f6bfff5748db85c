-- What players and the world can do to an entity. The files under causes/ add them, and the host chooses among them.
local Causes = { all = {}, by_name = {} }

---@class Cause
---@field doing string for a finding: $1 is the subject, $2 the other party, and $3 the form
---@field keys string the components, events, methods and world states that it sets off
---@field phase? string its own name by default
---@field applies? fun(parts: table, inst: table): any
---@field others? string the other parties to try: parts from props.lua, "player" or "nobody"
---@field fits? fun(parts: table, inst: table): any whether some other entity can be the other party
---@field forms? string[]|fun(inst: table): string[]
---@field routine? boolean whether it is tried on a mod's prefab that has no code waiting for it
---@field late? boolean whether it uses the subject up
---@field alone? boolean whether it needs no player
---@field doubt? string why a failure is only a warning
---@field act fun(inst: table, parts: table, player: table, other?: table, form?: string)

---@param name string
---@param cause Cause
function Causes.add(name, cause)
    cause.name, cause.phase = name, cause.phase or name
    Causes.all[#Causes.all + 1], Causes.by_name[name] = cause, cause
end

--- The `applies` or `fits` that asks for all these components.
function Causes.has(names)
    return function(parts)
        for name in names:gmatch("%S+") do
            if not rawget(parts, name) then return false end
        end
        return true
    end
end

--- Whether a function was written in a mod.
function Causes.is_mods(fn)
    return type(fn) == "function" and debug.getinfo(fn, "S").source:find("^@?%.%.[/\\]mods[/\\]") ~= nil
end

return Causes
