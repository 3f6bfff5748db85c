-- Two behavior assets at work:  dstlab run mods/firstaid --scenario mods/firstaid/demo.lua
local player = Lab.player("wilson", 0, 0)
local health, inventory = player.components.health, player.components.inventory
Lab.give(player, "carrot", 1)
player:ListenForEvent("oneat", function(_, data) Lab.out("  He eats a " .. data.food.prefab .. ".") end)
player:ListenForEvent("ontalk", function() Lab.out("  He calls for help.") end)

local function Hurt(amount)
    Lab.out(("Wilson takes %d damage."):format(amount))
    health:DoDelta(-amount, false, "demo", true)
    Lab.step(2)
    Lab.out(("  Health %d, carrots %d."):format(health.currenthealth, select(2, inventory:Has("carrot", 1))))
end

Hurt(50)
Hurt(60)
Hurt(10)

local kitcoon = Lab.spawn("kitcoon_forest", 2, 0)
player.components.leader:AddFollower(kitcoon)
player.components.sanity:SetPercent(0.4)
Lab.out("A kitcoon joins him, and his sanity falls to 40%.")
Lab.wait(function() return player.components.sanity:GetPercent() > 0.42 end, 15, "the kitcoon to purr")
Lab.out("  It purrs, and he feels better.")
