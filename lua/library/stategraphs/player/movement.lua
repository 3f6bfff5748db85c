-- Standing and running, on the server and on a predicting client.
local Do = require("stategraphs/player/steps")

local SHORTEST_SPEECH = 0.95

local function run(inst)
    inst.components.locomotor:RunForward()
end

local function pose(inst, animation)
    return inst.replica.inventory:IsHeavyLifting() and "heavy_" .. animation or animation
end

--- Whether enough is left of something said while busy for the player to mouth the rest.
local function take_unfinished_speech(inst)
    local ends = inst.sg.mem.speech_ends
    inst.sg.mem.speech_ends = nil
    return ends ~= nil and ends - GetTime() > SHORTEST_SPEECH
end

local function enter_idle(inst, pushanim)
    Do.now(inst, Do.follow_server, Do.stop, Do.drop_path)
    local drownable = inst.components.drownable
    if drownable ~= nil and drownable:ShouldDrown() then return inst.sg:GoToState("sink_fast") end
    if take_unfinished_speech(inst) and not pushanim then
        return inst.sg:GoToState(inst:HasTag("mime") and "mime" or "talk")
    end
    if pushanim == "noanim" or pushanim == "cancel" then return end
    inst.AnimState[pushanim and "PushAnimation" or "PlayAnimation"](inst.AnimState, pose(inst, "idle_loop"), true)
    if inst.components.locomotor.ismastersim then inst.sg:SetTimeout(2 + 4 * math.random()) end
end

local function enter_run(inst)
    run(inst)
    local animation = pose(inst, "run_loop")
    if not inst.AnimState:IsCurrentAnimation(animation) then inst.AnimState:PlayAnimation(animation, true) end
    inst.sg:SetTimeout(inst.AnimState:GetCurrentAnimationLength())
end

---@param extra_tags string the server's states also tell clients that they may predict them
return function(extra_tags)
    return {
        init = { enter = Do.idle },
        idle = { tags = "idle canrotate", enter = enter_idle, exit = Do.predict, timeout = Do.go("funnyidle") },
        run_start = {
            tags = "moving running canrotate " .. extra_tags,
            enter = function(inst)
                run(inst)
                inst.AnimState:PlayAnimation(pose(inst, "run_pre"))
            end,
            update = run, [4] = function(inst) PlayFootstep(inst, nil, true) end, animover = Do.go("run"),
        },
        run = {
            tags = "moving running canrotate " .. extra_tags, enter = enter_run, update = run,
            [7] = function(inst) PlayFootstep(inst, nil, true) end, timeout = Do.go("run"),
        },
        run_stop = {
            tags = "canrotate idle " .. extra_tags, enter = { Do.stop, Do.play("run_pst") }, animover = Do.idle,
        },
    }
end
