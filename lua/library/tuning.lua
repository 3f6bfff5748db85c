local SUBJECTS = [[amounts characters climate combat durations equipment events fire food movement ocean plants rifts
    sanity spawning]]

TUNING, TUNING_MODIFIERS, ORIGINAL_TUNING = {}, {}, {}

for subject in SUBJECTS:gmatch("%S+") do
    shallowcopy(require("tuning/" .. subject), TUNING)
end
for name, levels in pairs(TUNING.PROTOTYPER_TREES) do
    TUNING.PROTOTYPER_TREES[name] = MergeMaps(TECH.NONE, levels)
end

---Passes every read of a TUNING value through a function.
---@param name string
---@param fn fun(value: any): any
---@param value? any
function AddTuningModifier(name, fn, value)
    TUNING_MODIFIERS[name] = { fn, rawget(TUNING, name) or value }
    rawset(TUNING, name, nil)
end

setmetatable(TUNING, {
    __index = function(_, name)
        local modifier = TUNING_MODIFIERS[name]
        if modifier then return modifier[1](modifier[2]) end
    end,
    __newindex = function(tuning, name, value)
        local modifier = TUNING_MODIFIERS[name]
        if modifier then modifier[2] = value else rawset(tuning, name, value) end
    end,
})
