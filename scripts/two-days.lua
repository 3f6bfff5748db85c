-- A player and a hundred creatures live through two days, with a reload between them.
--   dstlab run --game PATH --scenario scripts/two-days.lua
local KINDS = { "pigman", "spider", "rabbit", "bee", "beefalo", "frog", "bunnyman", "catcoon", "perd", "merm" }

local player = Lab.player("wilson", 0, 0)
player.components.health:SetInvincible(true)
for index = 1, 100 do
    Lab.spawn(KINDS[index % #KINDS + 1], index * 37 % 240 - 120, index * 91 % 233 - 116)
end

local function creatures()
    local count = 0
    for _, kind in ipairs(KINDS) do
        for _, inst in ipairs(Lab.all(kind)) do
            count = count + (inst.persists and not inst.components.health:IsDead() and 1 or 0)
        end
    end
    return count
end

Lab.run(TUNING.TOTAL_DAY_TIME + 1)
Lab.out("days " .. TheWorld.state.cycles)
local before = creatures()
player = Lab.reload(player)
Lab.out("the creatures came back " .. tostring(before > 0 and creatures() >= before))
player.components.health:SetInvincible(true)
Lab.run(TUNING.TOTAL_DAY_TIME)
Lab.out("days " .. TheWorld.state.cycles .. ", players " .. #AllPlayers)
