-- Small things that many actions do.
local Steps = {}

--- The `fn` of an action whose state does all the work.
---@return true
function Steps.succeed()
    return true
end

--- Has the doer say why something failed, if it can talk.
---@param doer EntityScript
---@param id string
---@param reason string?
function Steps.explain(doer, id, reason)
    local talker = doer.components.talker
    if talker then talker:Say(GetActionFailString(doer, id, reason)) end
end

--- An `fn` that calls a method of the target's component, if it has one, and succeeds either way.
---@param name string
---@param method string
---@param argument any
---@return fun(act: BufferedAction): true
function Steps.tell_target(name, method, argument)
    return function(act)
        local component = act.target.components[name]
        if component then component[method](component, argument) end
        return true
    end
end

--- As `tell_target`, for the doer's component.
---@param name string
---@param method string
---@return fun(act: BufferedAction): true
function Steps.tell_doer(name, method)
    return function(act)
        local component = act.doer.components[name]
        if component then component[method](component) end
        return true
    end
end

---@param act BufferedAction
function Steps.close_spell_wheel(act)
    local hud = act.doer.HUD
    if hud then hud:CloseSpellWheel() end
end

--- Hands back an item that did not fit: to the cursor, which a gamepad does not have.
---@param doer EntityScript
---@param item EntityScript
function Steps.hand_back(doer, item)
    local controller = doer.components.playercontroller
    if controller and controller.isclientcontrollerattached then
        doer.components.inventory:GiveItem(item)
    else
        doer.components.inventory:GiveActiveItem(item)
    end
end

--- Adds the boat under a point to `data`, so that the point can follow it.
---@param data table
---@param point Vector3
---@return table data
function Steps.anchor_to_platform(data, point)
    local platform = TheWorld.Map:GetPlatformAtPoint(point.x, point.z)
    if platform then data.platform, data.platformoffset = platform, platform:GetPosition() - point end
    return data
end

return Steps
