local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

---@param inst table
---@param data? table the "attacked" event's data
---@return boolean
function CommonHandlers.AttackCanElectrocute(inst, data)
    if not (data and data.stimuli == "electric") then return false end
    local weapon = data.weapon and data.weapon.components.weapon
    if weapon then
        local override = Kit.call(weapon.overridestimulifn, data.weapon, data.attacker, inst)
        if (override or weapon.stimuli) == "electric" then return true end
    end
    return data.attacker ~= nil and data.attacker.components.electricattacks ~= nil
end

---@param inst table
---@param data? table
---@param duration? number
---@return table fx
function CommonHandlers.SpawnElectrocuteFx(inst, data, duration)
    local fx = SpawnPrefab("electrocute_fx")
    fx:SetFxTarget(inst, duration or CalcEntityElectrocuteDuration(inst, data and data.duration), data)
    return fx
end

local function jolt(inst)
    Parts.BreakFree(inst)
    Kit.tell(inst, "sleeper", "WakeUp")
end

local function ignite(inst, data)
    local burnable = inst.sg.mem.burn_on_electrocute and not (data and data.noburn) and inst.components.burnable
    if burnable and not burnable:IsBurning() then
        local attack = data and data.attackdata or data or Parts.NONE
        burnable:Ignite(nil, attack.weapon or attack.attacker, attack.attacker)
    end
end

local function shock_details(data)
    if data == nil then return nil end
    if data.stimuli == "electric" then
        return { attackdata = data, targets = data.targets, numforks = data.numforks, duration = data.duration }
    end
    return { duration = data.duration, noburn = data.noburn }
end

--- Enters `state`, or "electrocute"; an entity without that state only flinches.
---@return boolean entered
function CommonHandlers.TryGoToElectrocuteState(inst, data, state, statedata, ongotostatefn)
    local sg, corpse = inst.sg, inst:HasTag("creaturecorpse")
    if state == nil and not corpse and sg:HasState("electrocute") then
        state, statedata = "electrocute", shock_details(data)
    elseif state ~= "electrocute" then
        state = state or corpse and "corpse_hit" or "hit"
        if not sg:HasState(state) then return false end
        CommonHandlers.UpdateElectrocuteRecoveryDelay(inst)
        CommonHandlers.SpawnElectrocuteFx(inst, shock_details(data))
        jolt(inst)
        ignite(inst, data)
    end
    sg:GoToState(state, statedata)
    Kit.call(ongotostatefn, inst)
    return true
end

local function is_shockable(inst, ...)
    return not Kit.tell(inst, "inventory", "IsInsulated") and not inst.sg.mem.noelectrocute
        and (not inst.sg:HasAnyStateTag(...) or inst.sg:HasStateTag("canelectrocute"))
end

---@return boolean entered
function CommonHandlers.TryElectrocuteOnAttacked(inst, data, state, statedata, ongotostatefn)
    return CanEntityBeElectrocuted(inst) and CommonHandlers.AttackCanElectrocute(inst, data)
        and is_shockable(inst, "nointerrupt", "noelectrocute") and not CommonHandlers.ElectrocuteRecoveryDelay(inst)
        and CommonHandlers.TryGoToElectrocuteState(inst, data, state, statedata, ongotostatefn)
end

---@return boolean entered
function CommonHandlers.TryElectrocuteOnEvent(inst, data, state, statedata, ongotostatefn)
    return is_shockable(inst, "dead", "nointerrupt", "noelectrocute")
        and CommonHandlers.TryGoToElectrocuteState(inst, data, state, statedata, ongotostatefn)
end

---@return EventHandler
function CommonHandlers.OnElectrocute()
    return EventHandler("electrocute", function(inst, data)
        if not Parts.IsDead(inst) then CommonHandlers.TryElectrocuteOnEvent(inst, data) end
    end)
end

--- Adds "electrocute" and "electrocute_pst".
---@param states State[]
---@param timelines? table loop, pst
---@param anims? table loop, pst
---@param fns? table loop_onenter, loop_onexit, pst_onenter, pst_onexit, onanimover
function CommonStates.AddElectrocuteStates(states, timelines, anims, fns)
    timelines, anims, fns = timelines or Parts.NONE, anims or Parts.NONE, fns or Parts.NONE
    table.insert(states, State({
        name = "electrocute",
        tags = { "electrocute", "hit", "busy", "noelectrocute", "nosleep" },
        timeline = timelines.loop,
        onenter = function(inst, data)
            jolt(inst)
            inst.sg.statemem.data = data
            Parts.StandAndPlay(inst, Parts.Anim(inst, anims.loop, "shock_loop"), true)
            if inst.SoundEmitter and inst.sounds and inst.sounds.hit then
                inst.SoundEmitter:PlaySound(inst.sounds.hit)
            end
            local duration = CalcEntityElectrocuteDuration(inst, data and data.duration)
            CommonHandlers.UpdateHitRecoveryDelay(inst)
            CommonHandlers.UpdateElectrocuteRecoveryDelay(inst)
            inst.sg.statemem.fx = CommonHandlers.SpawnElectrocuteFx(inst, data, duration)
            inst.sg:SetTimeout(duration)
            Kit.call(fns.loop_onenter, inst)
            inst:PushEvent("startelectrocute")
        end,
        ontimeout = function(inst)
            Kit.tell(inst, "sleeper", "WakeUp")
            inst.sg.statemem.not_interrupted = true
            inst.sg:GoToState("electrocute_pst")
        end,
        onexit = function(inst)
            ignite(inst, inst.sg.statemem.data)
            Kit.call(fns.loop_onexit, inst)
        end,
    }))
    table.insert(states, State({
        name = "electrocute_pst",
        tags = { "electrocute", "hit", "busy", "noelectrocute" },
        timeline = timelines.pst,
        onenter = function(inst)
            Parts.StandAndPlay(inst, Parts.Anim(inst, anims.pst, "shock_pst"))
            Kit.call(fns.pst_onenter, inst)
        end,
        onexit = fns.pst_onexit,
        events = { fns.onanimover and EventHandler("animover", fns.onanimover) or Parts.Then("idle") },
    }))
end
