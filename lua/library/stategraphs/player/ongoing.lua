-- Activities that last until something ends them: fishing, channelling, wrapping, constructing and travelling.
local Do = require("stategraphs/player/steps")

--- Leaving the state interrupts the activity, unless the next state is the one that completes it.
local function interrupt(flag, component, method)
    local stop = Do.tell(component, method)
    return function(inst)
        if not inst.sg.statemem[flag] then stop(inst) end
    end
end

local function channel(inst, target)
    Do.now(inst, Do.stop, Do.loop("channel_loop"))
    inst:AddTag("channeling")
    inst.sg.statemem.target = target
end

local function stop_channeling(inst)
    inst:RemoveTag("channeling")
    local target = inst.sg.statemem.target
    local channelable = target ~= nil and target:IsValid() and target.components.channelable
    if channelable and not inst.sg.statemem.stopchanneling then channelable:StopChanneling(true) end
end

local function jump_in(inst, data)
    Do.now(inst, Do.stop, Do.play("jump"))
    inst.sg.statemem.target = data.teleporter
    data.teleporter.components.teleporter:RegisterTeleportee(inst)
end

local function travel(inst)
    local target = inst.sg.statemem.target
    local teleporter = target:IsValid() and target.components.teleporter
    if teleporter then teleporter:UnregisterTeleportee(inst) end
    if not (teleporter and teleporter:Activate(inst)) then return Do.now(inst, Do.go("jumpout")) end
    inst.sg.statemem.teleportarrivestate = "jumpout"
    Do.now(inst, Do.invincible, Do.lock)
    inst:Hide()
end

local function arrive(inst)
    Do.now(inst, Do.vulnerable, Do.unlock)
    inst:Show()
end

local function cast(inst)
    Do.now(inst, Do.loop("fishing_idle"))
    local rod = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if rod ~= nil and rod.components.fishingrod ~= nil then rod.components.fishingrod:WaitForFish() end
end

local function hop(speed)
    return function(inst) inst.Physics:SetMotorVel(speed, 0, 0) end
end

return {
    fishing_pre = {
        tags = "fishing prefish", enter = { Do.stop, Do.play("fishing_pre", "fishing_cast") }, [15] = Do.act,
        animqueueover = Do.go("fishing"),
    },
    fishing = { tags = "fishing", enter = cast, on = { fishingnibble = Do.go("fishing_nibble") } },
    fishing_nibble = {
        tags = "fishing nibble",
        enter = function(inst)
            Do.now(inst, Do.play("bite_light_pre"), Do.push_loop("bite_light_loop"))
            inst.sg:SetTimeout(1 + math.random())
        end,
        timeout = Do.go("fishing"), on = { fishingstrain = Do.go("fishing_strain") },
    },
    fishing_strain = {
        tags = "fishing", enter = { Do.play("bite_heavy_pre"), Do.push_loop("bite_heavy_loop") },
        on = { fishingcatch = Do.go("catchfish"), fishingloserod = Do.go("loserod") },
    },
    catchfish = {
        tags = "busy catchfish fishing", enter = Do.play("fish_catch"), [10] = Do.untag("fishing"), animover = Do.idle,
        [24] = function(inst)
            local rod = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
            if rod ~= nil and rod.components.fishingrod ~= nil then rod.components.fishingrod:Collect() end
        end,
    },
    loserod = { tags = "busy nopredict", enter = Do.play("fish_nocatch"), animover = Do.idle },
    fishing_pst = { enter = { Do.stop, Do.play("fishing_pst") }, animover = Do.idle },

    startchanneling = {
        tags = "busy doing nodangle prechanneling",
        enter = { Do.stop, Do.play("channel_pre"), Do.push_loop("channel_loop"), Do.timeout(21) },
        [7] = Do.untag("busy"), [9] = Do.act, timeout = Do.play("channel_pst"), animqueueover = Do.idle,
    },
    channeling = { tags = "channeling doing nodangle", enter = channel, exit = stop_channeling },
    stopchanneling = { tags = "idle nodangle", enter = Do.play("channel_pst"), animover = Do.idle },

    bundle = {
        tags = "busy doing nodangle",
        enter = { Do.stop, Do.play("wrap_pre"), Do.push_loop("wrap_loop"), Do.timeout(21) }, [7] = Do.untag("busy"),
        [9] = Do.act, timeout = Do.play("wrap_pst"), animqueueover = Do.idle,
    },
    bundling = {
        tags = "doing nodangle", enter = { Do.stop, Do.loop("wrap_loop") },
        exit = interrupt("bundling", "bundler", "StopBundling"),
    },
    bundle_pst = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.loop("wrap_loop"), Do.timeout(21) },
        timeout = { Do.untag("busy"), Do.play("wrap_pst"), Do.tell("bundler", "OnFinishBundling") },
        animqueueover = Do.idle,
    },

    startconstruct = { enter = Do.go("construct") },
    construct = {
        tags = "busy doing nodangle",
        enter = { Do.stop, Do.timeout(21), Do.play("construct_pre"), Do.push_loop("construct_loop") }, [9] = Do.act,
        timeout = Do.play("construct_pst"), animqueueover = Do.idle,
    },
    constructing = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.loop("construct_loop") }, [1] = Do.untag("busy"),
        on = { stopconstruction = Do.idle },
        exit = interrupt("constructing", "constructionbuilder", "StopConstruction"),
    },
    construct_pst = {
        tags = "busy doing nodangle",
        enter = { Do.stop, Do.play("build_pre"), Do.push_loop("build_loop"), Do.timeout(30) },
        timeout = { Do.untag("busy"), Do.play("build_pst"), Do.tell("constructionbuilder", "OnFinishConstruction") },
        animqueueover = Do.idle,
    },

    jumpin_pre = {
        tags = "busy canrotate doing", enter = { Do.stop, Do.play("jump_pre") },
        animover = function(inst) Do.now(inst, inst.bufferedaction ~= nil and Do.act or Do.idle) end,
    },
    jumpin = {
        tags = "busy canrotate doing nomorph nopredict", enter = jump_in, animover = travel, exit = arrive,
    },
    jumpout = {
        tags = "busy canrotate doing nomorph nopredict", animover = Do.idle,
        enter = function(inst)
            Do.now(inst, Do.stop, Do.play("jumpout"))
            hop(4)(inst)
        end,
        [10] = hop(3), [15] = hop(2), [17] = hop(1), [18] = Do.stop,
    },

    mount = {
        tags = "busy doing nomorph nopredict", enter = { Do.halt, Do.play("mount"), Do.close_popups, Do.lock },
        animover = Do.go("mounted_idle"), exit = Do.unlock,
    },
    mounted_idle = { tags = "idle canrotate", enter = { Do.loop("idle_loop"), Do.timeout(150) }, timeout = Do.idle },
}
