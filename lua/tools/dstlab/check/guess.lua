-- Arguments for a function that check calls itself, guessed from their names.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")

local Guess = {}

local function prop(part)
    return function() return Stage.get(Props.names(part)[1]) end
end

local function always(value)
    return function() return value end
end

local MEANINGS = {
    { "player doer owner attacker giver eater caster worker picker user leader reader builder", Stage.player },
    { "target victim other guy ent follower child pet", prop("creature") },
    { "item invobject weapon loot prod food", prop("meat") },
    { "pos pt point position targetpos", function() return Stage.point(1, 1) end },
    { "dt amount damage delta percent newpercent oldpercent level num count value val x y z slot time", always(1) },
    { "name prefab cause str key id reason", always("log") },
}

---@param name string a parameter's
---@param inst table the entity that the function belongs to
---@param used string[] the field names in the function
---@param hooked string what it is registered for
function Guess.argument(name, inst, used, hooked)
    if name == "inst" then return inst == TheWorld and Stage.player() or inst end
    if name == "actions" then return {} end
    if name == "act" or name == "action" then
        local action = rawget(ACTIONS, hooked) or ACTIONS.LOOKAT
        return BufferedAction(Stage.player(), prop("creature")(), action, prop("meat")(), Stage.point(1, 1))
    end
    if name == "data" then
        local data = {}
        for _, key in ipairs(used) do data[key] = key ~= "data" and Guess.argument(key, inst, {}, hooked) or nil end
        return data
    end
    for _, meaning in ipairs(MEANINGS) do
        if (" " .. meaning[1] .. " "):find(" " .. name:lower() .. " ", 1, true) then return meaning[2]() end
    end
end

return Guess
