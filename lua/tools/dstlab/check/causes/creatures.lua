-- What happens to things that live, players too.
local Causes = require("dstlab/check/causes")
local Players = require("dstlab/players")
local Stage = require("dstlab/check/stage")

local add, has = Causes.add, Causes.has
local MOMENT, SECOND = 5, 30
local OVERDOSE, FAR = 100, 25
local STARTLED, UNSTARTLED = { "monster", "character", "animal", "smallcreature" }, { "epic", "bird", "butterfly" }

local function is_mortal(parts)
    return parts.health and not parts.health.invincible and not parts.health:IsDead()
end

local function is_creature(parts, inst)
    return is_mortal(parts) and not inst:HasTag("player") and not inst:IsInLimbo()
end

local function thinks(_, inst)
    return (inst.brainfn or inst.brain) and not inst:IsInLimbo()
end

add("watch", { doing = "running the brain of $1 beside $2", keys = "brain state locomote", phase = "brain",
    routine = true, alone = true, others = "player nobody meat monster", applies = thinks,
    act = function(inst, _, _, other)
        for _, player in ipairs(other and {} or AllPlayers) do Players.place(player, Stage.at(FAR, 0)) end
        Stage.await(3 * SECOND, function() return not inst:IsValid() end)
    end })

add("hit", { doing = "letting $2 attack $1", phase = "attack", routine = true, others = "player creature nobody",
    keys = "combat health attacked healthdelta onhitother onattackother blocked newcombattarget hit",
    fits = has("combat locomotor"), applies = function(parts, inst)
        return parts.combat and is_mortal(parts) and not inst:IsInLimbo()
    end, act = function(inst, parts, _, attacker)
        if attacker == inst then return end
        -- With no attacker, the dark hurts players, and a shadow trap startles most creatures.
        if attacker then
            Stage.attack(attacker, inst)
        elseif inst:HasTag("player") then
            parts.combat:GetAttacked(nil, 1, nil, "darkness")
        elseif inst:HasOneOfTags(STARTLED) and parts.locomotor and not inst:HasOneOfTags(UNSTARTLED) then
            inst:PushEvent("attacked", { damage = 0 })
        end
        Stage.play_out(inst, SECOND / 2)
    end })

add("hunt", { doing = "letting $1 fight $2", phase = "attack", routine = true, others = "player prey",
    keys = "combat brain state doattack onattackother onhitother killed newcombattarget droppedtarget",
    fits = has("combat health"), applies = function(parts, inst) return parts.combat and thinks(parts, inst) end,
    act = function(inst, parts, player, foe)
        if foe == player then Stage.attack(player, inst) else parts.combat:SuggestTarget(foe) end
        Stage.await(4 * SECOND, function()
            if foe == player and Stage.is_alive(player) then player.components.health:SetPercent(1) end
            return not Stage.is_alive(inst) or not Stage.is_alive(foe)
        end)
    end })

add("wound", { doing = "wounding $1 badly", keys = "health healthdelta healthtrigger minhealth ishurt", alone = true,
    phase = "attack", applies = is_mortal, act = function(inst, parts)
        for _ = 1, 3 do
            if Stage.is_alive(inst) and parts.health then parts.health:DoDelta(-parts.health.currenthealth / 2) end
        end
    end })

add("befriend", { doing = "leading $1", keys = "follower leader startfollowing stopfollowing leaderchanged getleader",
    phase = "brain", applies = function(parts, inst) return parts.follower and thinks(parts, inst) end,
    act = function(inst, _, player)
        player.components.leader:AddFollower(inst)
        Players.place(player, Stage.at(FAR / 2, 0))
        Lab.step(SECOND)
    end })

add("sleep", { doing = "sending $1 to sleep and waking it", keys = "sleeper gotosleep onwakeup", routine = true,
    alone = true, applies = function(parts, inst) return parts.sleeper and inst.sg and not inst:IsInLimbo() end,
    act = function(inst, parts)
        parts.sleeper:AddSleepiness(OVERDOSE, 1)
        Stage.play_out(inst, SECOND + MOMENT)
        if inst:IsValid() and parts.sleeper and parts.sleeper:IsAsleep() then parts.sleeper:WakeUp() end
    end })

add("freeze", { doing = "freezing $1 and breaking the ice", keys = "freezable freeze unfreeze onthaw frozen",
    routine = true, alone = true, applies = function(parts, inst) return parts.freezable and not inst:IsInLimbo() end,
    act = function(inst, parts)
        parts.freezable:AddColdness(OVERDOSE)
        Lab.step(2)
        if inst:IsValid() and parts.freezable then parts.freezable:Unfreeze() end
    end })

add("trade", { doing = "giving $2 to $1", keys = "trader trade", routine = true, fits = has("inventoryitem"),
    others = "meat food material tool armour goldnugget strawhat",
    applies = function(parts, inst) return parts.trader and parts.trader.enabled and not inst:HasTag("player") end,
    act = function(_, parts, player, gift)
        if (gift.components.tradable or parts.trader.acceptnontradable) and Stage.carry(player, gift) then
            parts.trader:AcceptGift(player, gift)
        end
    end })

add("kill", { doing = "letting $2 kill $1", routine = true, late = true, others = "player creature nobody",
    keys = "health death killed entity_death lootdropper loot_prefab_spawned entity_droploot",
    fits = has("combat locomotor"), applies = is_creature, act = function(inst, parts, _, killer)
        if killer and parts.combat and killer.components.combat:CanTarget(inst) then
            Stage.finish_off(inst, killer)
        else
            parts.health:Kill()
        end
        Stage.play_out(inst, Causes.is_mods(Prefabs[inst.prefab].fn) and 2 * SECOND or MOMENT)
    end })
