--- Ready-made branches for brains.
local BrainCommon = {}

for _, subject in ipairs({ "panic", "saltlick", "assistwork", "assistpickup" }) do
    require("brains/common/" .. subject)(BrainCommon)
end

return BrainCommon
