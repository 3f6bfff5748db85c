-- How a client's player hears of a change to player_classified: by the events that components raise on the server.
local Forms = require("prefabs/player/forms")
local NetVars = require("prefabs/player/netvars")
local TechTree = require("techtree")
local View = require("prefabs/player/view")

-- Each listener is named after its dirty event, and is given the player, the classified entity and what it last saw.
local listeners = {}

function listeners.recipesdirty(player) player:PushEvent("unlockrecipe") end
function listeners.bufferedbuildsdirty(player) player:PushEvent("refreshcrafting") end

local function take(pulse)
    local raised = pulse:value()
    pulse:set_local(false)
    return raised
end

local function span(player, name, was, is, data)
    if was ~= is then player:PushEvent((is and "start" or "stop") .. name, is and data or nil) end
end

for _, meter in ipairs({ "health", "hunger", "sanity" }) do
    listeners[meter .. "dirty"] = function(player, net, seen)
        local old, pulse = seen[meter], "is" .. meter .. "pulse"
        local up, down = take(net[pulse .. "up"]), take(net[pulse .. "down"])
        seen[meter] = net["current" .. meter]:value() / net["max" .. meter]:value()
        if old == nil then return end
        player:PushEvent(meter .. "delta", {
            oldpercent = old, newpercent = seen[meter], overtime = not (up or down),
            sanitymode = meter == "sanity" and player.replica.sanity:GetSanityMode() or nil,
        })
        if meter == "hunger" then span(player, "starving", old <= 0, seen.hunger <= 0) end
    end
end

function listeners.temperaturedirty(player, net, seen)
    local last, new = seen.temperature, net.currenttemperaturedata:value() - NetVars.ZERO_DEGREES
    seen.temperature, net.currenttemperature = new, new
    if last == nil then return end
    span(player, "freezing", last < 0, new < 0)
    span(player, "overheating", last > TUNING.OVERHEAT_TEMP, new > TUNING.OVERHEAT_TEMP)
    player:PushEvent("temperaturedelta", { last = last, new = new })
end

function listeners.moisturedirty(player, net, seen)
    local old = seen.moisture
    seen.moisture = net.moisture:value()
    if old then player:PushEvent("moisturedelta", { old = old, new = seen.moisture }) end
end

function listeners.techtreesdirty(player, net, seen)
    for _, tech in ipairs(TechTree.AVAILABLE_TECH) do
        local level, temporary = net[tech:lower() .. "level"]:value(), net[tech:lower() .. "tempbonus"]
        net.techtrees[tech], net.techtrees_no_temp[tech] = level, level - (temporary and temporary:value() or 0)
    end
    if seen.tech then player:PushEvent("techtreechange", { level = net.techtrees }) end
    seen.tech = true
end

function listeners.isghostmodedirty(player, net, seen)
    local ghost = net.isghostmode:value()
    if ghost == (seen.ghost or false) then return end
    seen.ghost = ghost
    player.components.playervision:SetGhostVision(ghost)
    player:SetGhostMode(ghost)
    Forms.ConfigurePlayerActions(player)
    if ghost then Forms.ConfigureGhostActions(player) end
    if player.components.locomotor then Forms.Predict(player, ghost) end
end

function listeners.playerhuddirty(player, net)
    if player.HUD then player.HUD[net.ishudvisible:value() and "Show" or "Hide"](player.HUD) end
end

-- These describe a state, and so are also called once at the start.
local STATES = [[healthdirty hungerdirty sanitydirty temperaturedirty moisturedirty techtreesdirty isghostmodedirty
    playerhuddirty]]

function listeners.istakingfiredamagedirty(player, net)
    local burning = net.istakingfiredamage:value()
    span(player, "firedamage", not burning, burning, { low = net.istakingfiredamagelow:value() })
end

listeners["combat.attackedpulse"] = function(player, net)
    player:PushEvent("attacked",
        { isattackedbydanger = net.isattackedbydanger:value(), redirected = net.isattackredirected:value() })
end

function listeners.isperformactionsuccessdirty(player, net)
    if player.bufferedaction and player.bufferedaction.ispreviewing then player:ClearBufferedAction() end
    if net.isperformactionsuccess:value() then player:PushEvent("performaction") end
end

function listeners.pausepredictionframesdirty(player)
    player:PushEvent("cancelmovementprediction")
    if not player.components.locomotor then return end
    player.components.locomotor:Clear()
    player:ClearBufferedAction()
    player:PushEvent("sg_cancelmovementprediction")
end

function listeners.iscarefulwalkingdirty(player, net)
    player:PushEvent("carefulwalking", { careful = net.iscarefulwalking:value() })
end

function listeners.playercameradirty(player, net) View.SetCameraDistance(player, net.cameradistance:value()) end
function listeners.playercamerasnap(player, net) View.SnapCamera(player, net.camerasnap:value()) end
function listeners.playerscreenflashdirty(player, net) View.ScreenFlash(player, (net.screenflash:value() + 1) / 8) end

function listeners.playerfadedirty(player, net)
    View.ScreenFade(player, net.isfadein:value(), net.fadetime:value() % 32 / 10)
end

function listeners.playercamerashake(player, net)
    View.ShakeCamera(player, net.camerashakemode:value(), net.camerashaketime:value() * 16 / 255,
        net.camerashakespeed:value() / 255, net.camerashakescale:value() * 8 / 255)
end

---@param net EntityScript a client's player_classified, once its first values have come
return function(net)
    local player, seen = net._parent, {}
    for event in STATES:gmatch("%S+") do listeners[event](player, net, seen) end
    for event, listener in pairs(listeners) do
        net:ListenForEvent(event, function() listener(player, net, seen) end)
    end
end
