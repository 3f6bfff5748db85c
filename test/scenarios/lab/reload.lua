-- What outlives Lab.reload, and what does not.
local player = Lab.player("wilson", 3, 4)
Lab.give(player, "flint", 5)
player.components.health:SetPercent(0.5)
local pile = Lab.spawn("flint", -20, 8)
pile.components.stackable:SetStackSize(7)
local passing = Lab.spawn("flint", 40, 40)
passing.persists = false
Lab.terrain("ocean", 100, 100, 120, 120)
Lab.phase("dusk")

rawset(_G, "LEFT_BEHIND", true)
TUNING.STACK_SIZE_SMALLITEM = 3
rawset(string, "shout", string.upper)
require("components/health").Patched = true
local old_pile, old_world = pile, TheWorld

player, pile, passing = Lab.reload(player, pile, passing)

Lab.out("new world " .. tostring(TheWorld ~= old_world) .. ", phase " .. TheWorld.state.phase)
Lab.out("ocean " .. tostring(TheWorld.Map:IsOceanAtPoint(110, 0, 110)))
Lab.out("players " .. #AllPlayers .. ", user " .. player.userid .. ", health " .. player.components.health:GetPercent())
Lab.out("carried " .. select(2, player.components.inventory:Has("flint", 1)))
Lab.out(string.format("pile of %d at %g %g %g", pile.components.stackable:StackSize(), pile:GetPosition():Get()))
Lab.out("unsaved " .. tostring(passing))
Lab.out("global " .. tostring(rawget(_G, "LEFT_BEHIND")))
Lab.out("tuning " .. TUNING.STACK_SIZE_SMALLITEM)
Lab.out("string " .. tostring(("").shout))
Lab.out("class " .. tostring(require("components/health").Patched))
Lab.out("old entity valid " .. tostring(old_pile:IsValid()))
Lab.out("old entity usable " .. tostring((pcall(function() return old_pile.components end))))

pile = Lab.reload(pile)
Lab.out("after a second reload " .. pile.components.stackable:StackSize() .. ", players " .. #AllPlayers)
