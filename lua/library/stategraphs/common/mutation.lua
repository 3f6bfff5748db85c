local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local TWITCH_TIME, FLASH_FRAMES = 3, 24

local function spawn_mutant(corpse, statename)
    local mutant = Kit.spawn_at(corpse.sg.statemem.mutantprefab, corpse.Transform:GetWorldPosition())
    mutant.Transform:SetRotation(corpse.Transform:GetRotation())
    mutant.sg:GoToState(statename)
    Kit.call(mutant.LoadCorpseData, mutant, corpse)
    corpse:DropCorpseLoot()
    return mutant
end

local function emerging_state(state, timelines, anims, fns, data)
    local enter = state.onenter
    state.timeline = timelines.mutatepst_timeline
    state.onenter = function(inst)
        Kit.call(fns.mutatepst_onenter, inst)
        Kit.tell(inst, "locomotor", "Stop")
        inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.mutate_pst))
        Kit.call(enter, inst)
    end
    local custom = fns.mutatepst_onanimover
    state.events = { custom and EventHandler("animover", custom) or Parts.Then(data.post_mutate_state or "idle") }
    return State(state)
end

local function become_husk(inst)
    inst:AddTag("NOCLICK")
    inst:AddTag("NOBLOCK")
    inst:RemoveTag("creaturecorpse")
    for _, component in ipairs({ "inspectable", "burnable", "propagator" }) do
        inst:RemoveComponent(component)
    end
    if inst.DynamicShadow then inst.DynamicShadow:Enable(false) end
    inst.sg:RemoveStateTag("prerift_mutating")
    inst.OnEntitySleep, inst.persists = inst.Remove, false
end

--- Adds the states in which a mutant climbs out of a corpse. They are entered with the mutant's prefab name.
---@param states State[]
---@param timelines? table mutate_timeline, mutatepst_timeline
---@param anims table mutate, mutate_pst
---@param fns? table mutate_onenter, mutate_createmutant, mutatepst_onenter, mutatepst_onanimover
---@param data { mutated_spawn_timing: number, post_mutate_state: string? }
function CommonStates.AddLunarPreRiftMutationStates(states, timelines, anims, fns, data)
    timelines, anims, fns, data = timelines or Parts.NONE, anims or Parts.NONE, fns or Parts.NONE, data or Parts.NONE
    table.insert(states, State({
        name = "corpse_prerift_mutate",
        tags = { "prerift_mutating" },
        timeline = timelines.mutate_timeline,
        onenter = function(inst, mutantprefab)
            Kit.call(fns.mutate_onenter, inst)
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.mutate))
            inst.sg:SetTimeout(data.mutated_spawn_timing)
            inst.sg.statemem.mutantprefab = mutantprefab
        end,
        ontimeout = function(inst)
            Kit.call(fns.mutate_createmutant, inst, spawn_mutant(inst, "corpse_prerift_mutate_pst"))
            become_husk(inst)
        end,
        events = { EventHandler("animover", function(inst) inst:Remove() end) },
    }))
    local emerging = { name = "corpse_prerift_mutate_pst", tags = { "busy", "prerift_mutating" } }
    table.insert(states, emerging_state(emerging, timelines, anims, fns, data))
end

local function glow(inst, brightness)
    inst.AnimState:SetAddColour(brightness, brightness, brightness, 0)
    inst.AnimState:SetLightOverride(brightness)
end

local function cancel_possession(inst)
    inst.AnimState:ClearAllOverrideSymbols()
    glow(inst, 0)
    inst.SoundEmitter:KillSound("loop")
    if inst.components.burnable then
        inst.components.burnable:SetBurnTime(TUNING.MED_BURNTIME)
        inst.components.burnable.fastextinguish = false
    end
end

--- Adds the states in which a gestalt takes over a corpse. They are entered with the mutant's prefab name.
---@param states State[]
---@param timelines? table mutatepre_timeline, mutate_timeline, mutatepst_timeline
---@param anims? table mutate_pre, mutate, mutate_pst
---@param fns? table mutatepre_onenter, mutate_onenter, mutatepst_onenter, mutatepst_onanimover
---@param data? { twitch_lp: string?, mutatepst_flashtime: number?, post_mutate_state: string? }
function CommonStates.AddLunarRiftMutationStates(states, timelines, anims, fns, data)
    timelines, fns, data = timelines or Parts.NONE, fns or Parts.NONE, data or Parts.NONE
    anims = setmetatable({}, { __index = anims })
    anims.mutate_pst = anims.mutate_pst or "mutate"
    table.insert(states, State({
        name = "corpse_lunarrift_mutate_pre",
        tags = { "lunarrift_mutating" },
        timeline = timelines.mutatepre_timeline,
        onenter = function(inst, mutantprefab)
            Kit.call(fns.mutatepre_onenter, inst, mutantprefab)
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.mutate_pre, "twitch"), true)
            inst.sg:SetTimeout(TWITCH_TIME)
            inst.sg.statemem.mutantprefab = mutantprefab
            if data.twitch_lp then inst.SoundEmitter:PlaySound(data.twitch_lp, "loop") end
        end,
        ontimeout = function(inst)
            inst.sg.statemem.ismutating = true
            inst.sg:GoToState("corpse_lunarrift_mutate", inst.sg.statemem.mutantprefab)
        end,
    }))
    table.insert(states, State({
        name = "corpse_lunarrift_mutate",
        tags = { "lunarrift_mutating" },
        timeline = timelines.mutate_timeline,
        onenter = function(inst, mutantprefab)
            Kit.call(fns.mutate_onenter, inst, mutantprefab)
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.mutate, "mutate_pre"), false)
            inst.sg.statemem.mutantprefab = mutantprefab
        end,
        onexit = cancel_possession,
        events = { EventHandler("animover", function(inst)
            if not inst.AnimState:AnimDone() then return end
            spawn_mutant(inst, "corpse_lunarrift_mutate_pst")
            inst:Remove()
        end) },
    }))
    table.insert(states, emerging_state({
        name = "corpse_lunarrift_mutate_pst",
        tags = { "busy", "noattack", "temp_invincible", "noelectrocute" },
        onenter = function(inst) inst.sg.statemem.flash = data.mutatepst_flashtime or FLASH_FRAMES end,
        onupdate = function(inst)
            local memory = inst.sg.statemem
            memory.flash = math.max(memory.flash - 1, 0)
            glow(inst, math.min(memory.flash / FLASH_FRAMES, 1) ^ 2)
        end,
        onexit = function(inst) glow(inst, 0) end,
    }, timelines, anims, fns, data))
end
