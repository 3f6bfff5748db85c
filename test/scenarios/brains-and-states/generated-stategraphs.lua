-- Random stategraphs poked at random: timelines, timeouts, updates and events fall on the same ticks as in the game.
local Dice, Transcript = require("support/dice"), require("support/transcript")
local NAMES = { "a", "b", "c", "d" }

local function Build(dice, log)
    local depth = 0
    local function Callback(name, odds)
        return function(inst, detail)
            log:note(name, detail, inst.sg.timeinstate, inst.sg:GetTimeInState())
            if depth > 2 or not dice:chance(odds) then return end
            depth = depth + 1
            local deed = dice:int(1, 10)
            if deed <= 5 then
                inst.sg:GoToState(dice:pick(unpack(NAMES)), deed)
            elseif deed <= 7 then
                inst.sg:SetTimeout(dice:pick(nil, 0, FRAMES, 0.11, 6 * FRAMES, 0.35))
            elseif deed <= 9 then
                inst:PushEvent(dice:pick("ping", "pong"))
            else
                inst.sg:AddStateTag("busy")
            end
            depth = depth - 1
            return dice:chance(0.3)
        end
    end
    local states = {}
    for i, name in ipairs(NAMES) do
        local timeline = {}
        for j = 1, dice:int(0, 4) do
            local time = dice:chance(0.6) and dice:int(0, 12) * FRAMES or dice:unit() * 0.4
            timeline[j] = TimeEvent(time, Callback(name .. " timeline " .. j, 0.3))
        end
        local enter = Callback(name .. " enter", 0.1)
        states[i] = State({
            name = name,
            tags = { dice:pick("idle", "busy", "private") },
            timeline = timeline,
            onenter = function(inst, params)
                if dice:chance(0.5) then inst.sg:SetTimeout(dice:int(0, 10) * dice:pick(FRAMES, 0.05)) end
                enter(inst, params)
            end,
            onexit = Callback(name .. " exit", 0),
            ontimeout = dice:chance(0.8) and Callback(name .. " timeout", 0.7) or nil,
            onupdate = dice:chance(0.25) and Callback(name .. " update", 0.1) or nil,
            events = { EventHandler(dice:pick("ping", "pong"), Callback(name .. " hears", 0.5)) },
        })
    end
    return StateGraph("generated", states, { EventHandler("ping", Callback("graph hears", 0.5)) }, "a")
end

Lab.step(60 - GetTick())
for seed = 1, rawget(_G, "CASES") or 60 do
    local dice, log = Dice.new(seed), Transcript.new("graph " .. seed)
    package.loaded["stategraphs/SGgenerated" .. seed] = Build(dice, log)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:SetCanSleep(false)
    OnEntityWake(inst.GUID)
    inst:ListenForEvent("newstate", function(_, data) log:note("newstate", data.statename) end)
    inst:SetStateGraph("SGgenerated" .. seed)
    for _ = 1, 50 do
        if dice:chance(0.15) then inst:PushEvent(dice:pick("ping", "pong"), { n = 1 }) end
        if dice:chance(0.05) then inst.sg:GoToState(dice:pick(unpack(NAMES))) end
        if dice:chance(0.02) then inst.sg:FastForward(FRAMES) end
        if dice:chance(0.02) then inst.sg:Stop() end
        if dice:chance(0.2) then inst.sg:Start() end
        Lab.step(1)
        log:note(inst.sg.currentstate.name, inst.sg.timeout, inst.sg.tags, inst:HasTag("busy"), inst:HasTag("idle"))
    end
    inst:Remove()
    log:print()
end
