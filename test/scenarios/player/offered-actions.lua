-- What the mouse buttons offer, by what the player holds and which modifier is down.
local Props = require("support/player_props")

local player = Lab.spawn("wilson", 0, 0)
local inventory, controller, picker =
    player.components.inventory, player.components.playercontroller, player.components.playeractionpicker
Lab.step(2)
local places = {
    Props.item("pebble", 3, 0), Props.tree(3, 1), Props.bush(3, 2), Props.creature("brute", 3, 3, true),
    Props.creature("lamb", 3, 4), player, { x = 2, z = 2, label = "ground" },
}

local function survey(title)
    Lab.out(title)
    for _, where in ipairs(places) do
        local left, right = Lab.actions(player, where)
        local best, other = picker:DoGetMouseActions(Vector3(2, 0, 2), where.entity and where)
        Props.say("  ", where, table.concat(left, ","), "|", table.concat(right, ","), "->", best, other)
    end
end

survey("empty hands")
for _, modifier in ipairs({ "INSPECT", "ATTACK" }) do
    controller.remote_controls[_G["CONTROL_FORCE_" .. modifier]] = 0
    survey("force " .. modifier)
    controller:ClearControlMods()
end
for _, held in ipairs({ Props.tool(), Props.weapon() }) do
    inventory:Equip(held)
    survey(held.label .. " in hand")
    inventory:GiveActiveItem(inventory:Unequip(EQUIPSLOTS.HANDS))
    survey(held.label .. " on the cursor")
    held:Remove()
end

local function only_looking(_, action) return action == ACTIONS.LOOKAT end
picker:PushActionFilter(only_looking, 5)
survey("filtered")
picker:PopActionFilter(only_looking)

local wave = Props.action("WAVE", "doshortaction")
function picker.pointspecialactionsfn(_, _, _, right) return { right and wave or nil } end
function picker.leftclickoverride(_, target)
    if target == places[2] then return picker:SortActionList({ wave }, target) end
    return nil, true
end
survey("overridden")

player.sg:GoToState("hit")
survey("while busy")
