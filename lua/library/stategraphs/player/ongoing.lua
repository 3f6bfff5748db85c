-- Activities that last until something ends them: fishing, channelling, wrapping, constructing and travelling.
local Run = require("stategraphs/player/steps")

local function Call(component, method, steps)
    return function(inst)
        Run(inst, steps or "")
        local receiver = inst.components[component]
        if receiver ~= nil then receiver[method](receiver) end
    end
end

--- Leaving the state interrupts the activity, unless the next state is the one that completes it.
local function Interrupt(flag, component, method)
    local stop = Call(component, method)
    return function(inst)
        if not inst.sg.statemem[flag] then stop(inst) end
    end
end

local function Channel(inst, target)
    Run(inst, "stop loop:channel_loop")
    inst:AddTag("channeling")
    inst.sg.statemem.target = target
end

local function StopChanneling(inst)
    inst:RemoveTag("channeling")
    local target = inst.sg.statemem.target
    local channelable = target ~= nil and target:IsValid() and target.components.channelable
    if channelable and not inst.sg.statemem.stopchanneling then channelable:StopChanneling(true) end
end

local function JumpIn(inst, data)
    Run(inst, "stop play:jump")
    inst.sg.statemem.target = data.teleporter
    data.teleporter.components.teleporter:RegisterTeleportee(inst)
end

local function Travel(inst)
    local target = inst.sg.statemem.target
    local teleporter = target:IsValid() and target.components.teleporter
    if teleporter then teleporter:UnregisterTeleportee(inst) end
    if not (teleporter and teleporter:Activate(inst)) then return Run(inst, "go:jumpout") end
    inst.sg.statemem.teleportarrivestate = "jumpout"
    Run(inst, "invincible lock")
    inst:Hide()
end

local function Arrive(inst)
    Run(inst, "vulnerable unlock")
    inst:Show()
end

local function Cast(inst)
    Run(inst, "loop:fishing_idle")
    local rod = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if rod ~= nil and rod.components.fishingrod ~= nil then rod.components.fishingrod:WaitForFish() end
end

local function Hop(speed)
    return function(inst) inst.Physics:SetMotorVel(speed, 0, 0) end
end

return {
    fishing_pre = {
        tags = "fishing prefish", enter = "stop play:fishing_pre push:fishing_cast", [15] = "act",
        animqueueover = "go:fishing",
    },
    fishing = { tags = "fishing", enter = Cast, on = { fishingnibble = "go:fishing_nibble" } },
    fishing_nibble = {
        tags = "fishing nibble",
        enter = function(inst)
            Run(inst, "play:bite_light_pre pushloop:bite_light_loop")
            inst.sg:SetTimeout(1 + math.random())
        end,
        timeout = "go:fishing", on = { fishingstrain = "go:fishing_strain" },
    },
    fishing_strain = {
        tags = "fishing", enter = "play:bite_heavy_pre pushloop:bite_heavy_loop",
        on = { fishingcatch = "go:catchfish", fishingloserod = "go:loserod" },
    },
    catchfish = {
        tags = "busy catchfish fishing", enter = "play:fish_catch", [10] = "-fishing", animover = "go:idle",
        [24] = function(inst)
            local rod = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
            if rod ~= nil and rod.components.fishingrod ~= nil then rod.components.fishingrod:Collect() end
        end,
    },
    loserod = { tags = "busy nopredict", enter = "play:fish_nocatch", animover = "go:idle" },
    fishing_pst = { enter = "stop play:fishing_pst", animover = "go:idle" },

    startchanneling = {
        tags = "busy doing nodangle prechanneling", enter = "stop play:channel_pre pushloop:channel_loop timeout:21",
        [7] = "-busy", [9] = "act", timeout = "play:channel_pst", animqueueover = "go:idle",
    },
    channeling = { tags = "channeling doing nodangle", enter = Channel, exit = StopChanneling },
    stopchanneling = { tags = "idle nodangle", enter = "play:channel_pst", animover = "go:idle" },

    bundle = {
        tags = "busy doing nodangle", enter = "stop play:wrap_pre pushloop:wrap_loop timeout:21",
        [7] = "-busy", [9] = "act", timeout = "play:wrap_pst", animqueueover = "go:idle",
    },
    bundling = {
        tags = "doing nodangle", enter = "stop loop:wrap_loop", exit = Interrupt("bundling", "bundler", "StopBundling"),
    },
    bundle_pst = {
        tags = "busy doing nodangle", enter = "stop loop:wrap_loop timeout:21",
        timeout = Call("bundler", "OnFinishBundling", "-busy play:wrap_pst"), animqueueover = "go:idle",
    },

    startconstruct = { enter = "go:construct" },
    construct = {
        tags = "busy doing nodangle", enter = "stop timeout:21 play:construct_pre pushloop:construct_loop",
        [9] = "act", timeout = "play:construct_pst", animqueueover = "go:idle",
    },
    constructing = {
        tags = "busy doing nodangle", enter = "stop loop:construct_loop", [1] = "-busy",
        on = { stopconstruction = "go:idle" },
        exit = Interrupt("constructing", "constructionbuilder", "StopConstruction"),
    },
    construct_pst = {
        tags = "busy doing nodangle", enter = "stop play:build_pre pushloop:build_loop timeout:30",
        timeout = Call("constructionbuilder", "OnFinishConstruction", "-busy play:build_pst"),
        animqueueover = "go:idle",
    },

    jumpin_pre = {
        tags = "busy canrotate doing", enter = "stop play:jump_pre",
        animover = function(inst) Run(inst, inst.bufferedaction ~= nil and "act" or "go:idle") end,
    },
    jumpin = {
        tags = "busy canrotate doing nomorph nopredict", enter = JumpIn, animover = Travel, exit = Arrive,
    },
    jumpout = {
        tags = "busy canrotate doing nomorph nopredict", animover = "go:idle",
        enter = function(inst)
            Run(inst, "stop play:jumpout")
            Hop(4)(inst)
        end,
        [10] = Hop(3), [15] = Hop(2), [17] = Hop(1), [18] = "stop",
    },

    mount = {
        tags = "busy doing nomorph nopredict", enter = "halt play:mount close_popups lock",
        animover = "go:mounted_idle", exit = "unlock",
    },
    mounted_idle = { tags = "idle canrotate", enter = "loop:idle_loop timeout:150", timeout = "go:idle" },
}
