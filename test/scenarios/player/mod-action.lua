-- mods: test/fixtures/mods/knuckles
-- A mod's action is offered on a workable; the player walks there and performs it.
local Props = require("support/player_props")

local player, tree = Lab.spawn("wilson", 0, 0), Props.tree(10, 0, 5)
Lab.step(1)
Props.say("offered", table.concat(Lab.actions(player, tree), ","))
player:ListenForEvent("newstate", function(_, data) Props.say("state", data.statename) end)
Props.say("click", Lab.click(player, tree))
Props.settle(player)
Props.say("at", Props.place(player), "work left", tree.components.workable.workleft)
Props.say("performed", Lab.perform(player, "KNOCK", tree), "work left", tree.components.workable.workleft)
Props.settle(player)
Lab.walk(player, -3, 4)
Props.say("at", Props.place(player))
