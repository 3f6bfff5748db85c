-- The steps of which the player's states are made. Each is a function of the player.
local Kit = require("util/componentkit")

---@alias PlayerStep fun(inst: EntityScript)

local Do = {}

---Takes steps at once, in order.
---@param inst EntityScript
---@param ... PlayerStep
function Do.now(inst, ...)
    for index = 1, select("#", ...) do select(index, ...)(inst) end
end

---A step that calls a method of one of the player's components, if they have it.
---@return PlayerStep
function Do.tell(component, method, argument)
    return function(inst) Kit.tell(inst, component, method, argument) end
end

Do.stop = Do.tell("locomotor", "Stop")
Do.halt = Do.tell("locomotor", "StopMoving")
Do.drop_path = Do.tell("locomotor", "Clear")
Do.pause_prediction = Do.tell("playercontroller", "RemotePausePrediction")
Do.lock = Do.tell("playercontroller", "Enable", false)
Do.unlock = Do.tell("playercontroller", "Enable", true)
Do.lock_map = Do.tell("playercontroller", "EnableMapControls", false)
Do.unlock_map = Do.tell("playercontroller", "EnableMapControls", true)
Do.invincible = Do.tell("health", "SetInvincible", true)
Do.vulnerable = Do.tell("health", "SetInvincible", false)
Do.hide_inventory = Do.tell("inventory", "Hide")
Do.show_inventory = Do.tell("inventory", "Show")
Do.dismount = Do.tell("rider", "ActualDismount")
Do.pause_hunger = Do.tell("hunger", "Pause")
Do.resume_hunger = Do.tell("hunger", "Resume")

function Do.act(inst) inst:PerformBufferedAction() end
function Do.preview(inst) inst:PerformPreviewBufferedAction() end
function Do.predict(inst) inst.entity:SetIsPredictingMovement(true) end
function Do.follow_server(inst) inst.entity:SetIsPredictingMovement(false) end
function Do.cancel(inst) inst:ClearBufferedAction() end
function Do.close_popups(inst) inst:PushEvent("ms_closepopups") end
function Do.idle(inst) inst.sg:GoToState("idle") end

---Returns to idle and lets the current animation play out.
function Do.resume(inst) inst.sg:GoToState("idle", true) end

---Gives up the action that the state began with, unless another has replaced it or the player is repeating it.
function Do.abandon(inst)
    local controller, action = inst.components.playercontroller, inst.sg.statemem.action
    if inst.bufferedaction == action and not (controller ~= nil and controller.lastheldaction == action) then
        inst:ClearBufferedAction()
    end
end

function Do.return_item(inst)
    local action = inst.bufferedaction
    inst.components.inventory:ReturnActiveActionItem(action and action.invobject)
end

---@param ... string animations, one after another
---@return PlayerStep
function Do.play(...)
    local animations = { ... }
    return function(inst)
        for index, name in ipairs(animations) do
            if index == 1 then inst.AnimState:PlayAnimation(name) else inst.AnimState:PushAnimation(name, false) end
        end
    end
end

function Do.loop(animation) return function(inst) inst.AnimState:PlayAnimation(animation, true) end end
function Do.push(animation) return function(inst) inst.AnimState:PushAnimation(animation, false) end end
function Do.push_loop(animation) return function(inst) inst.AnimState:PushAnimation(animation, true) end end
function Do.timeout(frames) return function(inst) inst.sg:SetTimeout(frames * FRAMES) end end
function Do.go(state) return function(inst) inst.sg:GoToState(state) end end

local function for_each_tag(method)
    return function(...)
        local tags = { ... }
        return function(inst)
            for _, tag in ipairs(tags) do inst.sg[method](inst.sg, tag) end
        end
    end
end

---@type fun(...: string): PlayerStep
Do.tag = for_each_tag("AddStateTag")
---@type fun(...: string): PlayerStep
Do.untag = for_each_tag("RemoveStateTag")

return Do
