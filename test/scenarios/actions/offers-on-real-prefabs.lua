-- Seeded pairs of real prefabs, with stray tags, on foot and riding: what each kind of collector offers a player.
local Dice = require("support/dice")

local ITEMS = { "axe", "pickaxe", "hammer", "shovel", "spear", "torch", "log", "flint", "berries", "meat", "seeds",
    "poop", "healingsalve", "backpack", "footballhat", "pinecone", "wall_stone_item", "ice", "rocks" }
local FIXTURES = { "evergreen_tall", "rock1", "berrybush", "grass", "campfire", "firepit", "cookpot", "treasurechest",
    "researchlab", "wall_stone", "flower", "carrot_planted" }
local TAGS = { "fire", "smolder", "burnt", "heavy", "catchable", "trader", "fueldepleted", "intense", "withered",
    "alltrader", "haunted", "needssewing", "watersource", "barren", "wall", "LunarBuildup" }

local player = Lab.player("wilson", 0, 0)
local inventory, riding, mount = player.components.inventory, false, CreateEntity()
player.replica.rider.IsRiding = function() return riding end
player.replica.rider.GetMount = function() return riding and mount or nil end
Lab.step(1)

local function offered(inst, kind, right, ...)
    local actions, arguments = {}, { player, ... }
    arguments[#arguments + 1] = actions
    arguments[#arguments + 1] = right
    inst:CollectActions(kind, unpack(arguments))
    for index, action in ipairs(actions) do actions[index] = action.id end
    table.sort(actions)
    return table.concat(actions, "+")
end

for seed = 1, 250 do
    local dice = Dice.new(seed)
    local target = Lab.spawn(dice:pick(unpack(dice:chance(0.7) and FIXTURES or ITEMS)), 2, 0)
    local item, right, tag = SpawnPrefab(dice:pick(unpack(ITEMS))), dice:chance(0.5), dice:pick(unpack(TAGS))
    tag, riding = dice:chance(0.5) and tag or "plain", dice:chance(0.2)
    target:AddTag(tag)
    inventory:GiveActiveItem(item)
    Lab.out(("%s on %s %s%s, %s: scene %s, use %s, equipped %s, point %s, inventory %s"):format(item.prefab, tag,
        target.prefab, riding and ", riding" or "", right and "right" or "left", offered(target, "SCENE", right),
        offered(item, "USEITEM", right, target), offered(item, "EQUIPPED", right, target),
        offered(item, "POINT", right, Vector3(-20, 0, 20)), offered(item, "INVENTORY", right)))
    item:Remove()
    target:Remove()
end
