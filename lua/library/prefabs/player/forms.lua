-- How the living and the dead move, and what they may do.
local Forms = {}

local function configure_locomotor(inst, alive)
    local locomotor = inst.components.locomotor
    locomotor:SetSlowMultiplier(0.6)
    locomotor.pathcaps = { player = true, ignorecreep = true }
    locomotor.walkspeed, locomotor.runspeed = TUNING.WILSON_WALK_SPEED, TUNING.WILSON_RUN_SPEED
    locomotor.fasteronroad, locomotor.pusheventwithdirection = alive, true
    locomotor:SetTriggersCreep(alive and not inst:HasTag("spiderwhisperer"))
    locomotor:SetAllowPlatformHopping(alive)
end

function Forms.ConfigurePlayerLocomotor(inst)
    configure_locomotor(inst, true)
    if inst.ExtraConfigurePlayerLocomotor ~= nil then inst:ExtraConfigurePlayerLocomotor() end
end

function Forms.ConfigureGhostLocomotor(inst)
    configure_locomotor(inst, false)
end

--- Gives a predicting client's player the pace and the stategraph of its form.
function Forms.Predict(inst, ghost)
    Forms[ghost and "ConfigureGhostLocomotor" or "ConfigurePlayerLocomotor"](inst)
    inst:SetStateGraph(ghost and "SGwilsonghost_client" or "SGwilson_client")
end

local function is_for_ghosts(_, action)
    return action.ghost_valid
end

function Forms.ConfigurePlayerActions(inst)
    local picker = inst.components.playeractionpicker
    if picker ~= nil then picker:PopActionFilter(is_for_ghosts) end
end

function Forms.ConfigureGhostActions(inst)
    local picker = inst.components.playeractionpicker
    if picker ~= nil then picker:PushActionFilter(is_for_ghosts, ACTION_FILTER_PRIORITIES.ghost) end
end

function Forms.ShouldKnockout(inst)
    return DefaultKnockoutTest(inst) and not inst.sg:HasStateTag("yawn")
end

return Forms
