-- The global helpers that actions ask, on real entities.
local show = require("support/show")

local player, hat = Lab.player("wilson", 0, 0), SpawnPrefab("footballhat")
local rock, flint = Lab.spawn("rock1", 4, 0), Lab.spawn("flint", 5, 0)
local function inspectable()
    local can = CLOSEINSPECTORUTIL.CanCloseInspect
    return can(player, rock), can(player, flint), can(player, player), can(player, Vector3(9, 0, 9)), can(nil, rock)
end
show("bare-headed", inspectable())
hat:AddTag("closeinspector")
player.components.inventory:Equip(hat)
show("with a close inspector", inspectable())

show("to draw", FindEntityToDraw(rock, nil), FindEntityToDraw(rock, flint), (FindEntityToDraw(player)))
rock:AddTag("virtualocean")
show("virtual ocean", FindVirtualOceanEntity(4.5, 0, 0), FindVirtualOceanEntity(6, 0, 0))
show("decor area", IsInValidHermitCrabDecorArea(player))

local function commands(x, z)
    return { woby_commands_classified = {
        chest_posx = { value = function() return x end }, chest_posz = { value = function() return z end },
    } }
end
show("courier's chest", GetWobyCourierChestPosition(commands(3, 4)))
show("no chest", GetWobyCourierChestPosition(commands(WOBYCOURIER_NO_CHEST_COORD, WOBYCOURIER_NO_CHEST_COORD)))
show("no courier", GetWobyCourierChestPosition(player))

player.components.roseinspectableuser = {
    ForceDecayResidue = function() Lab.out("decays") end, GoOnCooldown = function() Lab.out("cools down") end,
}
DecayCharlieResidueIfItExists(player)
DecayCharlieResidueAndGoOnCooldownIfItExists(player)
player.components.roseinspectableuser = nil
