-- The words in which the player's states are written: "stop play:pickup timeout:10" is three steps.
local function Call(component, method, argument)
    return function(inst)
        local receiver = inst.components[component]
        if receiver ~= nil then receiver[method](receiver, argument) end
    end
end

local STEPS = {
    stop = Call("locomotor", "Stop"),
    halt = Call("locomotor", "StopMoving"),
    drop_path = Call("locomotor", "Clear"),
    pause_prediction = Call("playercontroller", "RemotePausePrediction"),
    lock = Call("playercontroller", "Enable", false),
    unlock = Call("playercontroller", "Enable", true),
    lock_map = Call("playercontroller", "EnableMapControls", false),
    unlock_map = Call("playercontroller", "EnableMapControls", true),
    invincible = Call("health", "SetInvincible", true),
    vulnerable = Call("health", "SetInvincible", false),
    hide_inventory = Call("inventory", "Hide"),
    show_inventory = Call("inventory", "Show"),
    dismount = Call("rider", "ActualDismount"),
    pause_hunger = Call("hunger", "Pause"),
    resume_hunger = Call("hunger", "Resume"),
}

function STEPS.act(inst) inst:PerformBufferedAction() end
function STEPS.preview(inst) inst:PerformPreviewBufferedAction() end
function STEPS.cancel(inst) inst:ClearBufferedAction() end
function STEPS.close_popups(inst) inst:PushEvent("ms_closepopups") end
function STEPS.play(inst, animation) inst.AnimState:PlayAnimation(animation) end
function STEPS.loop(inst, animation) inst.AnimState:PlayAnimation(animation, true) end
function STEPS.push(inst, animation) inst.AnimState:PushAnimation(animation, false) end
function STEPS.pushloop(inst, animation) inst.AnimState:PushAnimation(animation, true) end
function STEPS.timeout(inst, frames) inst.sg:SetTimeout(tonumber(frames) * FRAMES) end
function STEPS.go(inst, state) inst.sg:GoToState(state) end

--- Returns to idle and lets the current animation play out.
function STEPS.resume(inst) inst.sg:GoToState("idle", true) end

--- Gives up the action that the state began with, unless another has replaced it or the player is repeating it.
function STEPS.abandon(inst)
    local controller, action = inst.components.playercontroller, inst.sg.statemem.action
    if inst.bufferedaction == action and not (controller ~= nil and controller.lastheldaction == action) then
        inst:ClearBufferedAction()
    end
end

function STEPS.return_item(inst)
    local action = inst.bufferedaction
    inst.components.inventory:ReturnActiveActionItem(action and action.invobject)
end

local function AddTag(inst, tag) inst.sg:AddStateTag(tag) end
local function RemoveTag(inst, tag) inst.sg:RemoveStateTag(tag) end
local TAG_STEPS = { ["+"] = AddTag, ["-"] = RemoveTag }

local function Parse(text)
    local program = {}
    for word in text:gmatch("%S+") do
        local step, argument = TAG_STEPS[word:sub(1, 1)], word:sub(2)
        if step == nil then
            local name
            name, argument = word:match("^([%w_]+):?(.*)$")
            step = assert(STEPS[name], word)
        end
        table.insert(program, { step, argument })
    end
    return program
end

local programs = {}

---@param inst table
---@param text string steps separated by spaces
return function(inst, text)
    local program = programs[text]
    if program == nil then
        program = Parse(text)
        programs[text] = program
    end
    for _, step in ipairs(program) do step[1](inst, step[2]) end
end
