-- A scenario: each of the game's characters joins from a client, and there walks, crafts, chops, fights, opens a chest,
-- dies and revives. It prints what each failed to do.
local Stock = require("stock")

local _, client = Lab.join("wilson", 0, 0)

local function until_true(seconds, condition)
    for _ = 1, seconds * 30 do
        if condition() then return true end
        Lab.step(1)
    end
end

local function is_ghost()
    return client:eval("return ThePlayer:HasTag('playerghost')")
end

local DEEDS = {
    { "walk", function(player)
        Lab.click(player, { x = 3, z = 0 })
        return until_true(3, function() return player:GetDistanceSqToPoint(3, 0, 0) < 0.25 end)
    end },
    { "craft", function(player)
        local axe = player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
        if axe then axe:Remove() end
        Lab.give(player, "twigs")
        Lab.give(player, "flint")
        Lab.step(5)
        client:eval("ThePlayer.replica.builder:MakeRecipeFromMenu(AllRecipes.axe)")
        return until_true(4, function()
            local held = player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
            return held and held.prefab == "axe" and player:HasTag("idle")
        end)
    end },
    { "chop", function(player)
        local tree = Lab.spawn("evergreen_tall", 5, 0)
        local work = tree.components.workable.workleft
        Lab.click(player, tree)
        return until_true(3, function() return tree.components.workable.workleft < work and player:HasTag("idle") end)
    end },
    { "fight", function(player)
        local hound = Lab.spawn("hound", 3, 2)
        hound:SetBrain(nil)
        Lab.click(player, hound)
        local is_hurt = until_true(3, function() return hound.components.health:IsHurt() and player:HasTag("idle") end)
        hound:Remove()
        return is_hurt
    end },
    { "open", function(player)
        local chest = Lab.spawn("treasurechest", 3, -1)
        Lab.click(player, chest)
        local has_window = "return ThePlayer.HUD.controls.containers[...] ~= nil"
        return until_true(3, function() return client:eval(has_window, chest) end)
    end },
    { "die", function(player)
        player.components.health:SetPercent(0)
        return until_true(10, is_ghost)
    end },
    { "revive", function(player)
        Lab.run(1)
        player:PushEvent("respawnfromghost")
        return until_true(10, function() return not is_ghost() and player:HasTag("idle") end)
    end },
}

local function try(character)
    -- As at the Celestial Portal, the same client picks again.
    if AllPlayers[1] then TheWorld:PushEvent("ms_playerdespawnanddelete", AllPlayers[1]) end
    Lab.run(1)
    local failed = {}
    require("dstlab/players").admit(client.userid, character, 0, 0)
    Lab.wait(function() return client:eval("return require('dstlab/players').is_playing()") end)
    for _, deed in ipairs(DEEDS) do failed[#failed + 1] = not deed[2](AllPlayers[1]) and deed[1] or nil end
    return failed[1] and "failed to " .. table.concat(failed, ", ") or "ok"
end

for _, character in ipairs(GetSelectableCharacterList()) do
    local before = Stock.newest_guid()
    local ok, outcome = pcall(try, character)
    Lab.out(character .. "\t" .. tostring(outcome))
    if not ok then pcall(client.rejoin, client) end
    for _, inst in ipairs(TheSim:FindEntities(0, 0, 0, 30, nil, { "INLIMBO", "CLASSIFIED", "player" })) do
        if inst.GUID > before and not inst.entity:GetParent() then inst:Remove() end
    end
end
