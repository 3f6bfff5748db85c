-- The part of a player's state that only their own client is told.
local NetVars = require("prefabs/player/netvars")

local CRAFTING_LIMITS, MODULE_SLOTS, SONG_SLOTS = 10, 6, 3
local AGE_RATE_BIAS = 30

local function declare(inst, row)
    local kind, event, names = row:match("^(%S+) (%S+) (.*)$")
    for name, default in names:gmatch("([%w_]+)=?(%S*)") do
        inst[name] = kind == "event" and net_event(inst.GUID, event)
            or _G["net_" .. kind](inst.GUID, "player." .. name, event ~= "-" and event or nil)
        if default ~= "" then inst[name]:set(tonumber(default) or true) end
    end
end

local function list_of(inst, make, name, count, event)
    local list = {}
    for i = 1, count do list[i] = make(inst.GUID, name .. i, event:format(i)) end
    return list
end

local function declare_crafting(inst)
    local TechTree = require("techtree")
    inst.techtrees, inst.techtrees_no_temp = deepcopy(TECH.NONE), deepcopy(TECH.NONE)
    for _, tech in ipairs(TechTree.AVAILABLE_TECH) do
        local name = tech:lower()
        inst[name .. "level"] = net_tinybyte(inst.GUID, "builder." .. name .. "level", "techtreesdirty")
    end
    for _, tech in ipairs(TechTree.BONUS_TECH) do
        local name = tech:lower()
        inst[name .. "bonus"] = net_tinybyte(inst.GUID, "builder." .. name .. "bonus")
        inst[name .. "tempbonus"] = net_tinybyte(inst.GUID, "builder." .. name .. "tempbonus", "techtreesdirty")
    end
    inst.recipes, inst.bufferedbuilds = {}, {}
    for name in pairs(AllRecipes) do
        inst.recipes[name] = net_bool(inst.GUID, "builder.recipes[" .. name .. "]", "recipesdirty")
        inst.bufferedbuilds[name] = net_bool(inst.GUID, "builder.buffered[" .. name .. "]", "bufferedbuildsdirty")
    end
    inst.craftinglimit_recipe = list_of(inst, net_smallbyte, "builder.limited_recipe", CRAFTING_LIMITS, "recipesdirty")
    inst.craftinglimit_amount = list_of(inst, net_byte, "builder.limited_amount", CRAFTING_LIMITS, "recipesdirty")
end

local methods = {}

function methods.SetValue(inst, name, value)
    assert(value >= 0 and value <= 65535, tostring(name) .. " must be from 0 to 65535 to be networked, not " .. value)
    inst[name]:set(math.ceil(value))
end

function methods.SetTemperature(inst, temperature)
    inst.currenttemperature = temperature
    -- A client is told whole degrees, on the same side of each limit.
    local round = temperature > TUNING.OVERHEAT_TEMP and math.ceil(temperature)
        or math.floor(temperature < 0 and temperature or temperature + 0.5)
    inst.currenttemperaturedata:set(math.clamp(round + NetVars.ZERO_DEGREES, 0, 255))
end

function methods.PushPausePredictionFrames(inst, frames)
    inst.pausepredictionframes:set_local(frames)
    inst.pausepredictionframes:set(frames)
end

function methods.SetOldagerRate(inst, dps)
    assert(math.abs(dps) <= AGE_RATE_BIAS, "the rate of ageing is too large to send: " .. tostring(dps))
    inst.oldager_rate:set(dps + AGE_RATE_BIAS)
end

function methods.GetOldagerRate(inst) return inst.oldager_rate:value() - AGE_RATE_BIAS end
function methods.SetUsedTouchStones(inst, used) inst.touchstonetrackerused:set(used) end
function methods.SetBathingPoolCamera(inst, target) inst.bathingpool:set(target) end
function methods.ShowActions(inst, show) inst.isactionsvisible:set(show) end
function methods.ShowCrafting(inst, show) inst.iscraftingenabled:set(show) end
function methods.EnableMapControls(inst, enable) inst.ismapcontrolsvisible:set(enable) end

function methods.ShowHUD(inst, show)
    inst.ishudvisible:set(show)
    local hud = inst._parent and inst._parent.HUD
    if hud then hud[show and "Show" or "Hide"](hud) end
end

function methods.SetGhostMode(inst, isghostmode)
    inst.isghostmode:set(isghostmode)
    if inst._parent ~= nil then inst._parent.components.playervision:SetGhostVision(isghostmode) end
end

local function pulse(netvar, value)
    netvar:set_local(value)
    netvar:set(value)
end

local function watch_player(inst)
    local player = inst._parent
    inst:ListenForEvent("performaction", function() pulse(inst.isperformactionsuccess, true) end, player)
    inst:ListenForEvent("actionfailed", function() pulse(inst.isperformactionsuccess, false) end, player)
    inst:ListenForEvent("carefulwalking", function(_, data) inst.iscarefulwalking:set(data.careful) end, player)
    for _, event in ipairs({ "builditem", "buildstructure" }) do
        inst:ListenForEvent(event, function() inst.buildevent:push() end, player)
    end
    for _, meter in ipairs({ "health", "hunger", "sanity" }) do
        inst:ListenForEvent(meter .. "delta", function(_, data)
            if data.overtime or data.newpercent == data.oldpercent then return end
            pulse(inst["is" .. meter .. (data.newpercent > data.oldpercent and "pulseup" or "pulsedown")], true)
        end, player)
    end
    inst:ListenForEvent("attacked", function(_, data)
        inst.isattackedbydanger:set(data ~= nil and data.attacker ~= nil)
        inst.isattackredirected:set(data ~= nil and data.redirected ~= nil)
        inst.attackedpulseevent:push()
    end, player)
end

local function listen(inst)
    if inst._parent == nil then return end
    if TheWorld.ismastersim then watch_player(inst) else require("prefabs/player/news")(inst) end
    inst:ListenForEvent("builder.build", function() inst._parent:PushEvent("buildsuccess") end)
    inst:ListenForEvent("pausepredictionframesdirty", function()
        inst:DoTaskInTime(inst.pausepredictionframes:value() * FRAMES, function()
            inst.pausepredictionframes:set_local(0)
        end)
    end)
end

local function on_replicated(inst)
    inst._parent = inst.entity:GetParent()
    if inst._parent ~= nil then inst._parent:AttachClassified(inst) end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddMapExplorer()
    inst.entity:AddNetwork()
    inst.entity:Hide()
    inst:AddTag("CLASSIFIED")

    for _, row in ipairs(NetVars) do declare(inst, row) end
    declare_crafting(inst)
    inst.upgrademodules = list_of(inst, net_smallbyte, "upgrademodules.mods", MODULE_SLOTS, "upgrademoduleslistdirty")
    inst.inspirationsongs = list_of(inst, net_tinybyte, "inspiration.song", SONG_SLOTS, "inspirationsong%ddirty")
    inst.currenttemperature = TUNING.STARTING_TEMP

    inst.entity:SetPristine()
    inst:DoStaticTaskInTime(0, listen)
    if not TheWorld.ismastersim then
        inst.OnEntityReplicated, inst.GetOldagerRate = on_replicated, methods.GetOldagerRate
        inst.BufferBuild = require("gameonly").placeholder("method", "player_classified:BufferBuild")
        return inst
    end
    for name, method in pairs(methods) do inst[name] = method end
    inst.persists = false
    return inst
end

return Prefab("player_classified", fn)
