-- When a BufferedAction stops being valid, what it does to its item, and where its label comes from.
local show = require("support/show")

local player, chest = Lab.player("wilson", 0, 0), Lab.spawn("treasurechest", 3, 0)
local inventory = player.components.inventory
local axe, flint = Lab.give(player, "axe"), Lab.spawn("flint", 1, 0)
local action = Action({ distance = 2, arrivedist = 1 })
action.id, action.fn = "PROBE", function() return true end

local act = BufferedAction(player, flint, action, axe, nil, "rope", 5, true, 90, 4)
show("fields", act.doerownsobject, act.initialtargetowner, act.recipe, act.distance, act.forced, act.rotation,
    act.arrivedist, act.options, act:GetActionPoint(), act:GetDynamicActionPoint())
show("at first", act:IsValid(), act:TestForStart())
chest.components.container:GiveItem(flint)
show("target put in a chest", act:IsValid())
act = BufferedAction(player, flint, action, axe)
show("begun in the chest", act.initialtargetowner, act.distance, act.arrivedist, act:IsValid())
inventory:DropItem(axe)
show("item dropped", act:IsValid(), act:Do())
show("begun with a loose item", BufferedAction(player, nil, action, axe):IsValid())

inventory:GiveItem(axe)
act = BufferedAction(player, nil, action, axe)
act.autoequipped = true
show("auto-equipped", act:IsValid())
inventory:GiveActiveItem(SpawnPrefab("log"))
show("auto-equipped, with something on the cursor", act:IsValid())
act = BufferedAction(nil, nil, action)
act.validfn = function() end
show("no doer, validfn gives nil", act:IsValid())

local tree = Lab.spawn("evergreen_tall", -2, 0)
local chop = BufferedAction(player, tree, ACTIONS.CHOP, axe)
show("chop", chop:Do(), axe.components.finiteuses:GetUses(), tree.components.workable.workleft)
action.fn = function() return false, "WHY" end
act = BufferedAction(player, tree, action, axe)
show("refused", act:Do(), act.reason, axe.components.finiteuses:GetUses())

STRINGS.ACTIONS.PROBE = { GENERIC = "generic", SPECIAL = "special" }
act = BufferedAction(player, nil, action, nil, nil, "rope")
show("plain label", act:GetActionString())
action.strfn = function() return "SPECIAL" end
show("strfn", act:GetActionString())
action.stroverridefn = function() end
show("stroverridefn declines", act:GetActionString())
action.stroverridefn = function() return "own" end
show("stroverridefn", act:GetActionString())
player.ActionStringOverride = function() end
show("doer declines", act:GetActionString())
player.ActionStringOverride = function() return "doer's", "flag" end
show("doer", act:GetActionString())
