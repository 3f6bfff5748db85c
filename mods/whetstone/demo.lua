-- Wilson sharpens an axe:  dstlab run mods/whetstone --scenario mods/whetstone/demo.lua
local player = Lab.player("wilson", 0, 0)
local flint = Lab.give(player, "flint", 2)
local axe, log = Lab.spawn("axe", 6, 0), Lab.spawn("log", 0, 3)
axe.components.finiteuses:SetPercent(0.4)

-- What the player would be offered with the flint on the cursor.
local function Offered(target)
    return player.components.playeractionpicker:GetUseItemActions(target, flint, false)[1]
end

local function Sharpen()
    local act, done = Offered(axe), false
    act:AddSuccessAction(function() done = true end)
    act:AddFailAction(function() done = true end)
    player.components.locomotor:PushAction(act, true)
    Lab.wait(function() return done and player.sg:HasStateTag("idle") end, 10, "the sharpening to end")
    local _, stones = player.components.inventory:Has("flint", 1)
    local sharpness = axe.components.finiteuses:GetPercent() * 100
    local state = ("The axe is at %.0f%%, and he has %d flint."):format(sharpness, stones)
    Lab.out(act.reason and ("He cannot: %s. %s"):format(act.reason, state) or "He sharpens it. " .. state)
end

Lab.out("With flint in hand, a log offers " .. (Offered(log) and Offered(log):GetActionString() or "nothing") .. ".")
Lab.out("A worn axe, 6 units away, offers " .. Offered(axe):GetActionString() .. ".")
for _ = 1, 4 do Sharpen() end

player = Lab.reload(player)
flint = player.components.inventory:FindItem(function(item) return item.prefab == "flint" end)
Lab.out(("After a save and a load, his flint has %d sharpening left."):format(flint.components.whetstone.strokes))
