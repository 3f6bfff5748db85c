-- Speech, gestures and fidgeting.
local Do = require("stategraphs/player/steps")

local function fidget(inst)
    local custom = inst.customidleanim
    if type(custom) == "function" then custom = custom(inst) end
    local state = inst.customidlestate
    if type(state) == "function" then state = state(inst) end
    if custom == nil and state ~= nil then return inst.sg:GoToState(state) end
    inst.AnimState:PlayAnimation(custom or "idle_inaction")
end

local function emote(inst, data)
    Do.now(inst, Do.stop, Do.pause_prediction)
    local animations = type(data.anim) == "table" and data.anim or { data.anim }
    if data.randomanim then
        local chosen = animations[math.random(#animations)]
        animations = type(chosen) == "table" and chosen or { chosen }
    end
    for i, animation in ipairs(animations) do
        local method = i == 1 and "PlayAnimation" or "PushAnimation"
        inst.AnimState[method](inst.AnimState, animation, data.loop == true and i == #animations)
    end
end

return {
    funnyidle = { tags = "idle canrotate", enter = fidget, animqueueover = Do.idle },
    talk = {
        tags = "idle talking",
        enter = function(inst, noanim)
            if not noanim then inst.AnimState:PlayAnimation("dial_loop", true) end
            inst.sg:SetTimeout(1.5 + 0.5 * math.random())
        end,
        timeout = Do.idle, on = { donetalking = Do.idle },
    },
    mime = {
        tags = "idle talking",
        enter = function(inst) inst.AnimState:PlayAnimation("mime" .. math.random(13)) end,
        animqueueover = Do.idle,
    },
    emote = {
        tags = "busy pausepredict", enter = emote, [15] = Do.untag("busy", "pausepredict"), animqueueover = Do.idle,
    },
}
