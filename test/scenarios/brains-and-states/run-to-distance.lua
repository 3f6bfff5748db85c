-- library: built-in
-- RunToDist is newer than the recorded build; the expected text is what build 740477 prints.
local Puppet, Transcript = require("support/puppet"), require("support/transcript")
require("behaviours/runtodist")

local inst, hunter = Puppet.prop("self", 0, 0, 0.5), Puppet.prop("hunter", 0, 0, 0.5)
inst.components.locomotor = {
    IsAquatic = function() return false end,
    CanPathfindOnWater = function() return false end,
    Stop = function() Lab.out("stops") end,
    GoToPoint = function(_, point, _, run) Lab.out(Transcript.show("goes to", point, run)) end,
}
for _, x in ipairs({ 3, 5.7, 6.5, 9 }) do
    local node = RunToDist(inst, { getfn = function() return hunter end }, 6)
    hunter.Transform:SetPosition(x, 0, 0)
    node:Visit()
    Lab.out(Transcript.show(x, node.status, node:GetSleepTime()))
end
