-- Things for a player to act on, made from components so that both libraries have them.
local Props = {}

function Props.say(...)
    local words = {}
    for i = 1, select("#", ...) do
        local value = select(i, ...)
        words[i] = type(value) == "table" and (value.action and value.action.id or value.label or value.prefab)
            or tostring(value)
    end
    Lab.out(table.concat(words, " "))
end

function Props.sorted_keys(set)
    local keys = {}
    for key in pairs(set) do keys[#keys + 1] = key end
    table.sort(keys)
    return table.concat(keys, " ")
end

--- A whole-unit position, since the libraries need not stop on the same hundredth.
function Props.place(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    return ("%d,%d"):format(math.floor(x + 0.5), math.floor(z + 0.5))
end

function Props.thing(label, x, z, ...)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    inst.Transform:SetPosition(x, 0, z)
    inst:SetPrefabName(label)
    inst.label, inst.name, inst.persists = label, label, false
    for _, name in ipairs({ "inspectable", ... }) do inst:AddComponent(name) end
    return inst
end

function Props.item(label, x, z, ...)
    local item = Props.thing(label, x, z, "inventoryitem", ...)
    item.components.inventoryitem.atlasname = "images/inventoryimages.xml"
    return item
end

function Props.tree(x, z, work)
    local tree = Props.thing("tree", x, z, "workable")
    tree.components.workable:SetWorkAction(ACTIONS.CHOP)
    tree.components.workable:SetWorkLeft(work or 3)
    return tree
end

function Props.tool(action)
    local tool = Props.item("tool", 0, 0, "equippable", "tool")
    tool.components.tool:SetAction(action or ACTIONS.CHOP)
    return tool
end

function Props.weapon(tag)
    local weapon = Props.item("weapon", 0, 0, "equippable", "weapon")
    weapon.components.weapon:SetDamage(20)
    if tag then weapon:AddTag(tag) end
    return weapon
end

function Props.bush(x, z)
    local bush = Props.thing("bush", x, z, "pickable")
    bush.components.pickable:SetUp(nil, 1000)
    return bush
end

function Props.food(foodtype)
    local food = Props.item("food", 0, 0, "edible")
    food.components.edible.foodtype = foodtype or FOODTYPE.VEGGIE
    food.components.edible.hungervalue, food.components.edible.healthvalue = 10, 0
    return food
end

function Props.creature(label, x, z, hostile)
    local creature = Props.thing(label, x, z, "health", "combat")
    creature.components.health:SetMaxHealth(1000)
    if hostile then creature:AddTag("hostile") end
    return creature
end

function Props.wounds(creature)
    return 1000 - creature.components.health.currenthealth
end

function Props.carries(player, item)
    return item.components.inventoryitem.owner == player
end

--- Steps until the player has nothing left to do.
function Props.settle(player)
    Lab.step(3)
    Lab.wait(function() return player.sg:HasStateTag("idle") and player:GetBufferedAction() == nil end, 20, "rest")
    Lab.step(3)
end

function Props.reset(player, ...)
    for _, inst in ipairs({ ... }) do
        if inst:IsValid() then inst:Remove() end
    end
    Props.settle(player)
    player.Physics:Teleport(0, 0, 0)
    player.Transform:SetRotation(0)
    Lab.step(20)
end

--- An action that only counts how often it is done.
function Props.action(id, state, properties)
    local action = Action(properties or {})
    action.id, action.str, action.count, action.mod_name, action.code = id, id, 0, "props", 1
    function action.fn()
        action.count = action.count + 1
        return true
    end
    MOD_ACTIONS_BY_ACTION_CODE.props = MOD_ACTIONS_BY_ACTION_CODE.props or {}
    table.insert(MOD_ACTIONS_BY_ACTION_CODE.props, action)
    action.code, ACTIONS[id], STRINGS.ACTIONS[id] = #MOD_ACTIONS_BY_ACTION_CODE.props, action, id
    for _, graph in ipairs({ "SGwilson", "SGwilson_client" }) do
        require("stategraphs/" .. graph).actionhandlers[action] = ActionHandler(action, state)
    end
    return action
end

return Props
