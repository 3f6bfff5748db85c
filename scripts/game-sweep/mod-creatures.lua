-- Runs each of a mod's creatures for a minute near a player, and prints how far it got and what it played.
--   dstlab run MOD --game GAME --scenario scripts/game-sweep/mod-creatures.lua
local TICKS = 60 * 30

local function sorted_keys(set)
    local keys = table.getkeys(set)
    table.sort(keys)
    return keys
end

local function watch(inst, player)
    local start, furthest, played = inst:GetPosition(), 0, {}
    if inst.components.follower then
        inst.components.follower:SetLeader(player)
    end
    for _ = 1, TICKS do
        Lab.step(1)
        if not inst:IsValid() then
            break
        end
        furthest = math.max(furthest, inst:GetPosition():Dist(start))
        local _, animation = inst.AnimState:GetHistoryData()
        played[string.format("%s %.3f s", tostring(animation), inst.AnimState:GetCurrentAnimationLength())] = true
    end
    Lab.out(string.format("%s: %.1f units; %s", inst.prefab, furthest, table.concat(sorted_keys(played), ", ")))
end

for _, mod in ipairs(ModManager.mods) do
    for _, name in ipairs(sorted_keys(mod.Prefabs or {})) do
        local inst = Prefabs[name].fn and Lab.spawn(name, 0, 0)
        if inst and inst.brainfn then
            local player = Lab.player("wilson", 8, 0)
            player.components.health:SetMinHealth(1)
            watch(inst, player)
            player:Remove()
        end
        if inst and inst:IsValid() then
            inst:Remove()
        end
    end
end
