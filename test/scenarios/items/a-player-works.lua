-- A real player gathers, crafts, chops, stores and cooks.
local T = require("support/items")
local player = Lab.player()
local inventory, builder = player.components.inventory, player.components.builder
Lab.step(30)

local function act(action, target, item)
    player.components.locomotor:PushAction(BufferedAction(player, target, action, item), true)
    Lab.step(120)
end

local sapling = Lab.spawn("sapling", 2, 0)
act(ACTIONS.PICK, sapling)
act(ACTIONS.PICKUP, Lab.spawn("flint", 3, 1))
T.say("gathered", inventory.itemslots, builder:HasIngredients("axe"))
builder:MakeRecipeFromMenu(AllRecipes.axe)
Lab.step(120)
T.say("crafted", inventory.itemslots, inventory.equipslots, player.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS))

local tree, axe = Lab.spawn("evergreen_short", 5, 0), inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
act(ACTIONS.CHOP, tree, axe)
T.say("chopped", tree.components.workable.workleft, axe.components.finiteuses:GetUses())

local pot = Lab.spawn("cookpot", 3, 3)
inventory:GiveItem(T.stack("berries", 3))
inventory:GiveItem(T.stack("meat"))
act(ACTIONS.RUMMAGE, pot)
for _, slot in ipairs({ 1, 1, 1, 2 }) do inventory:MoveItemFromAllOfSlot(slot, pot) end
T.say("in the pot", pot.components.container.slots, inventory.itemslots)
pot.components.container:GetWidget().buttoninfo.fn(pot, player)
Lab.step(16 * 30)
act(ACTIONS.HARVEST, pot)
T.say("cooked", inventory.itemslots)

inventory:UseItemFromInvTile(inventory:GetItemInSlot(1))
Lab.step(120)
inventory:GiveItem(T.stack("log", 4))
inventory:DropItemFromInvTile(inventory:GetItemInSlot(1), true)
Lab.step(60)
T.say("eaten and dropped", inventory.itemslots)
