local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

--- Flinches, or is electrocuted, unless busy or still recovering. The arguments are HitRecoveryDelay's.
---@return EventHandler
function CommonHandlers.OnAttacked(hitreact_cooldown, max_hitreacts, skip_cooldown_fn)
    return EventHandler("attacked", function(inst, data)
        if not Parts.IsAlive(inst) or CommonHandlers.TryElectrocuteOnAttacked(inst, data) then return end
        if CommonHandlers.HitRecoveryDelay(inst, hitreact_cooldown, max_hitreacts, skip_cooldown_fn) then return end
        local sg = inst.sg
        if not sg:HasStateTag("busy") or sg:HasAnyStateTag("caninterrupt", "frozen") then sg:GoToState("hit") end
    end)
end

---@return EventHandler
function CommonHandlers.OnAttack()
    return EventHandler("doattack", function(inst)
        local sg = inst.sg
        local free = not sg:HasStateTag("busy") or sg:HasStateTag("hit") and not sg:HasStateTag("electrocute")
        if free and Parts.IsAlive(inst) then sg:GoToState("attack") end
    end)
end

---@return EventHandler
function CommonHandlers.OnDeath()
    return EventHandler("death", function(inst, data)
        if inst.sg:HasStateTag("dead") then return end
        if CommonHandlers.ShouldUseCorpseStateOnLoad(inst, data.cause) then return inst.sg:GoToState("corpse", true) end
        inst.sg:GoToState("death", data)
    end)
end

local function hit_state(timeline, anim, onanimover)
    return State({
        name = "hit",
        tags = { "hit", "busy" },
        timeline = timeline,
        onenter = function(inst)
            Parts.StandAndPlay(inst, Parts.Anim(inst, anim, "hit"))
            local sound = inst.SoundEmitter and inst.sounds and inst.sounds.hit
            if sound then inst.SoundEmitter:PlaySound(sound) end
            CommonHandlers.UpdateHitRecoveryDelay(inst)
        end,
        events = { onanimover and EventHandler("animover", onanimover) or Parts.Then("idle") },
    })
end

---@param states State[]
---@param timeline? TimeEvent[]
---@param anim? string|function
function CommonStates.AddHitState(states, timeline, anim)
    table.insert(states, hit_state(timeline, anim))
end

---@param states State[]
---@param timeline? TimeEvent[]
---@param anim? string|function
---@param fns? table deathenter, deathexit
---@param data? { has_corpse_handler: boolean? }
function CommonStates.AddDeathState(states, timeline, anim, fns, data)
    fns = fns or Parts.NONE
    table.insert(states, State({
        name = "death",
        tags = { "busy" },
        timeline = timeline,
        onenter = function(inst)
            Parts.StandAndPlay(inst, Parts.Anim(inst, anim, "death"))
            RemovePhysicsColliders(inst)
            inst:DropDeathLoot()
            Kit.call(fns.deathenter, inst)
        end,
        onexit = fns.deathexit,
        events = { data and data.has_corpse_handler and CommonHandlers.OnCorpseDeathAnimOver() or nil },
    }))
end

--- Adds "hit", "attack" and "death". The blow itself belongs in `attacktimeline`.
---@param states State[]
---@param timelines? table hittimeline, attacktimeline, deathtimeline
---@param anims? table hit, attack, death
---@param fns? table onhitanimover, attackanimfn, attackexit, deathenter, deathexit
---@param data? { has_corpse_handler: boolean? }
function CommonStates.AddCombatStates(states, timelines, anims, fns, data)
    timelines, anims, fns = timelines or Parts.NONE, anims or Parts.NONE, fns or Parts.NONE
    table.insert(states, hit_state(timelines.hittimeline, anims.hit, fns.onhitanimover))
    table.insert(states, State({
        name = "attack",
        tags = { "attack", "busy" },
        timeline = timelines.attacktimeline,
        onenter = function(inst, target)
            Parts.StandAndPlay(inst, Parts.Anim(inst, anims.attack or fns.attackanimfn, "atk"))
            inst.components.combat:StartAttack()
            inst.sg.statemem.target = target
        end,
        onexit = fns.attackexit,
        events = { Parts.Then("idle") },
    }))
    CommonStates.AddDeathState(states, timelines.deathtimeline, anims.death, fns, data)
end
