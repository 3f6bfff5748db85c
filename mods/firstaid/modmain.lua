local BehaviorAsset = require("behaviorasset")
local From = BehaviorAsset.From

local function IsRemedy(item)
    return item.components.edible ~= nil and item.components.edible.healthvalue > 0
end

-- From an event: a player whose health drops under 30% eats something that heals, or calls for help.
local first_aid = BehaviorAsset("first aid")
    :AddEvent("healthdelta")
    :AddOperator({ name = "low", fn = "LessThan", inputs = { a = From("event", "newpercent"), b = 0.3 } })
    :AddOperator({ name = "alive", fn = "GreaterThan", inputs = { a = From("event", "newpercent"), b = 0 } })
    :AddOperator({ name = "falling", fn = "LessThan", inputs = { a = From("event", "amount"), b = 0 } })
    :AddAction({
        name = "search",
        fn = function(_, player) return { hurt = true, remedy = player.components.inventory:FindItem(IsRemedy) } end,
    })
    -- An operator after an action begins a new segment, which sees only the actions' outputs.
    :AddOperator({ name = "found", fn = "IsSet", inputs = { value = From("search", "remedy") } })
    :AddAction({
        name = "eat",
        inputs = { remedy = From("search", "remedy") },
        fn = function(inputs, player) player.components.eater:Eat(inputs.remedy) end,
        after = "StopAfterThis",
    })
    :AddOperator({ name = "helpless", fn = "IsSet", inputs = { value = From("search", "hurt") } })
    :AddAction({ name = "shout", fn = function(_, player) player.components.talker:Say("I need a remedy!") end })

AddPlayerPostInit(function(player)
    if GLOBAL.TheWorld.ismastersim then first_aid:Attach(player) end
end)

-- As a tree node: a kitcoon comforts its leader, at most once every ten seconds.
local comfort = BehaviorAsset("comfort")
    :AddRule({
        name = "leader",
        fn = function(_, kitcoon)
            local leader = kitcoon.components.follower:GetLeader()
            local sanity = leader and kitcoon:IsNear(leader, 8) and leader.components.sanity
            return sanity and { sanity = sanity, percent = sanity:GetPercent() }
        end,
    })
    :AddOperator({ name = "troubled", fn = "LessThan", inputs = { a = From("leader", "percent"), b = 0.5 } })
    :AddAction({
        name = "purr",
        inputs = { sanity = From("leader", "sanity") },
        fn = function(inputs) inputs.sanity:DoDelta(TUNING.SANITY_TINY) end,
    })

AddBrainPostInit("kitcoonbrain", function(brain)
    local node = GLOBAL.LatchNode(brain.inst, 10, comfort:Node(brain.inst))
    node.parent = brain.bt.root
    table.insert(brain.bt.root.children, 1, node)
end)
