--- Starts and stops running as the locomotor asks.
return function(inst, data)
    local sg, locomotor = inst.sg, inst.components.locomotor
    if sg:HasStateTag("busy") and not sg:HasStateTag("overridelocomote") then return end
    local moving, wants_to_move = sg:HasStateTag("moving"), locomotor:WantsToMoveForward()
    if sg:HasAnyStateTag("bedroll", "tent", "waking") then
        if inst.sleepingbag ~= nil and sg:HasStateTag("sleeping") then
            inst.sleepingbag.components.sleepingbag:DoWakeUp()
            inst.sleepingbag = nil
        end
    elseif wants_to_move and not moving then
        if data ~= nil and data.dir ~= nil then locomotor:SetMoveDir(data.dir) end
        sg:GoToState("run_start")
    elseif moving and not wants_to_move then
        sg:GoToState("run_stop")
    elseif data ~= nil and data.force_idle_state and not (moving or sg:HasStateTag("idle")) then
        sg:GoToState("idle")
    end
end
