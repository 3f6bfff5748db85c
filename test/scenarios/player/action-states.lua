-- Which state each action leads to, and how tags on the doer and the item change that.
local Props = require("support/player_props")

local player = Lab.spawn("wilson", 0, 0)
local handlers = player.sg.sg.actionhandlers
local target, item = Props.thing("target", 1, 0, "pickable", "activatable", "edible"), Props.item("item", 0, 0)
target.components.edible.foodtype = FOODTYPE.VEGGIE

-- These ask about gyms, boats and fishing rods that are not there.
local NEEDS_PROPS = "LIFT_ OCEAN_FISHING_REEL"

local function destination(action)
    player.bufferedaction = BufferedAction(player, target, action, item, Vector3(1, 0, 0))
    return tostring(handlers[action].deststate(player, player.bufferedaction))
end

local actions, plain, by_state = {}, {}, {}
for action in pairs(handlers) do
    local skipped = false
    for prefix in NEEDS_PROPS:gmatch("%S+") do skipped = skipped or action.id:find(prefix, 1, true) == 1 end
    if not skipped then table.insert(actions, action) end
end
table.sort(actions, function(a, b) return a.id < b.id end)
for _, action in ipairs(actions) do
    plain[action] = destination(action)
    by_state[plain[action]] = (by_state[plain[action]] or "") .. " " .. action.id
end
for state in Props.sorted_keys(by_state):gmatch("%S+") do Lab.out(state .. ":" .. by_state[state]) end

local function vary(name, subject, tags)
    for tag in tags:gmatch("%S+") do
        subject:AddTag(tag)
        local changes = {}
        for _, action in ipairs(actions) do
            if destination(action) ~= plain[action] then
                table.insert(changes, action.id .. ">" .. destination(action))
            end
        end
        subject:RemoveTag(tag)
        Props.say(name, tag, table.concat(changes, " "))
    end
end

vary("doer", player,
    "fastbuilder slowbuilder hungrybuilder expertchef fasthealer fastpicker pyromaniac plantkin beaver")
vary("item", item, "quickcast veryquickcast book flute horn bell whistle wateringcan quickfeed NET_tool parryweapon")
vary("target", target, "sloweat minigameitem give_dolongaction repairshortaction")

for _, graph in ipairs({ "SGwilson", "SGwilson_client", "SGwilsonghost", "SGwilsonghost_client" }) do
    local sg = require("stategraphs/" .. graph)
    Props.say(sg.name, GetTableSize(sg.states), "states, starts in", sg.defaultstate)
end
