-- library: game
-- The player acts only through the RPCs that a client sends when the action button is pressed.
local player = Lab.player("wilson", 0, 0)
local tree = Lab.spawn("evergreen_normal", 5, 0)
player.components.inventory:Equip(Lab.give(player, "axe"))
Lab.step(2)

local function press_until(action, target, done)
    Lab.wait(function()
        if not done() and player.sg:HasStateTag("idle") then
            SendRPCToServer(RPC.ActionButton, action.code, target, true)
        end
        return done()
    end, 120, action.id)
end

local chops = 0
tree:ListenForEvent("worked", function() chops = chops + 1 end)
press_until(ACTIONS.CHOP, tree, function() return tree:HasTag("stump") end)
Lab.out("felled in " .. chops .. " chops, from beside it: " .. tostring(player:IsNear(tree, 2)))

Lab.run(3)
for _, log in ipairs(Lab.all("log")) do
    press_until(ACTIONS.PICKUP, log, function() return not log:IsValid() or log:IsInLimbo() end)
end
Lab.out("logs carried: " .. select(2, player.components.inventory:Has("log", 1)))
