-- What a player types, presses and sends.
local Causes = require("dstlab/check/causes")
local Seat = require("dstlab/seat")
local Serialised = require("dstlab/serialised")
local Stage = require("dstlab/check/stage")
local Host = require("dstlab/host")

local add = Causes.add
local AFTERMATH_TICKS, MOST_WIDGETS = 5, 40

local function is_player(_, inst)
    return inst:HasTag("player")
end

local function is_seated(_, inst)
    return Seat.occupant() == inst
end

local function can_sit(parts, inst)
    return is_player(parts, inst) and (Seat.occupant() or inst) == inst
end

--- Gives the player the screen and the keyboard, which on a dedicated server only stands in for a host's game.
local function sit(inst)
    Stage.notes.seated = TheNet:IsDedicated()
    if not Seat.occupant() then Lab.activate(inst) end
    return inst
end

add("hud", { doing = "showing the HUD of $1", keys = "widget playeractivated setowner", applies = can_sit,
    act = function(inst)
        sit(inst)
        Lab.step(AFTERMATH_TICKS)
    end })

--- The numbers that mods listen for in these event processors of TheInput.
local function bound(...)
    local codes = {}
    for _, processor in ipairs({ ... }) do
        for code, handlers in pairs(processor.events or {}) do
            for handler in pairs(type(code) == "number" and handlers or {}) do
                if Causes.is_mods(handler.fn) then codes[tostring(code)] = true end
            end
        end
    end
    return sortedKeys(codes)
end

add("key", { doing = "pressing the key with code $3 as $1", keys = "onkeydown onkeyup", phase = "input", routine = true,
    applies = can_sit, forms = function() return bound(TheInput.onkeydown, TheInput.onkeyup) end,
    act = function(inst, _, _, _, form)
        Lab.key(sit(inst), tonumber(form))
        Stage.play_out(inst, AFTERMATH_TICKS * 6)
    end })

add("type", { doing = "pressing each letter and function key as $1", keys = "onkey onrawkey", phase = "input",
    applies = can_sit, act = function(inst)
        for key = KEY_A, KEY_Z do Lab.key(sit(inst), key) end
        for key = KEY_F1, KEY_F12 do Lab.key(inst, key) end
    end })

add("control", { doing = "pressing control $3 as $1", keys = "oncontrol", phase = "input", routine = true,
    applies = can_sit, forms = function() return bound(TheInput.oncontrol) end,
    act = function(inst, _, _, _, form) Lab.press(sit(inst), tonumber(form)) end })

add("click", { doing = "pointing at $1 and clicking", keys = "onmousebutton dogetmouseactions hoverer",
    phase = "input", applies = function(_, inst) return Seat.occupant() and not inst:IsInLimbo() end,
    act = function(inst, _, player)
        if Seat.occupant() ~= player then return end
        Lab.click(player, inst)
        Lab.step(AFTERMATH_TICKS)
    end })

--- The visible buttons that call a mod's function, by where that is written.
local function buttons(widget, found)
    if widget and widget.shown ~= false then
        if Causes.is_mods(widget.onclick) and widget.enabled ~= false then
            local info = debug.getinfo(widget.onclick, "S")
            found[info.source:match("[^/\\]*$") .. ":" .. info.linedefined] = widget
        end
        for _, child in pairs(widget.children or {}) do buttons(child, found) end
    end
    return found
end

add("tap", { doing = "clicking the button of $3", keys = "onclick", phase = "input", routine = true,
    applies = is_seated, forms = function()
        return { unpack(sortedKeys(buttons(TheFrontEnd:GetActiveScreen(), {})), 1, MOST_WIDGETS) }
    end, act = function(inst, _, _, _, form)
        local button = buttons(TheFrontEnd:GetActiveScreen(), {})[form]
        if button and button:IsVisible() then Lab.tap(inst, button) end
    end })

local function commands()
    return require("usercommands")
end

add("command", { doing = "typing /$3 as $1", keys = "usercommand", phase = "input", routine = true,
    applies = is_player, forms = function()
        local forms = {}
        for _, name in ipairs(commands().GetCommandNames()) do
            local command = commands().GetCommandFromName(name)
            if Causes.is_mods(command.serverfn) or Causes.is_mods(command.localfn) then
                for _, word in ipairs(#(command.params or {}) > 0 and { " 1", " word", "" } or { "" }) do
                    forms[#forms + 1] = name .. word
                end
            end
        end
        table.sort(forms)
        return forms
    end, act = function(inst, _, _, _, form)
        local name, word = form:match("^(%S+) ?(.*)$")
        local command, params = commands().GetCommandFromName(name), {}
        for index, param in ipairs(command.params or {}) do
            local is_left_out = word == "" and (command.paramsoptional or {})[index]
            if word == "" and not is_left_out then return end
            params[param] = not is_left_out and (param == "user" and inst.name or word) or nil
        end
        if command.serverfn then commands().RunUserCommand(name, params, inst, true) end
        if command.localfn and Seat.occupant() == inst then command.localfn(params, inst) end
        Lab.step(2)
    end })

add("say", { doing = "chatting as $1", keys = "networking_say talker ontalk donetalking emote", phase = "input",
    applies = is_player, act = function(inst, parts, _, _, form)
        local say, text = rawget(_G, "Networking_Say"), form or "Hello"
        parts.talker:Say(text)
        for _, is_whisper in ipairs(say and { false, true } or {}) do
            say(inst.GUID, inst.userid, inst.name, inst.prefab, text, { 1, 1, 1, 1 }, is_whisper, false)
        end
        local waves = not form and commands().GetCommandFromName("wave")
        if waves then commands().RunUserCommand("wave", {}, inst, true) end
    end })

add("rpc", { doing = "sending the RPC $3 with no arguments", keys = "rpc", phase = "input", routine = true,
    doubt = "any client can send this RPC without its arguments, although the mod's own code may not",
    applies = is_player, forms = function()
        local forms = {}
        for namespace, rpcs in pairs(MOD_RPC) do
            for name in pairs(rpcs) do forms[#forms + 1] = tostring(namespace) .. " / " .. tostring(name) end
        end
        table.sort(forms)
        return forms
    end, act = function(inst, _, _, _, form)
        local namespace, name = form:match("^(.-) / (.*)$")
        local rpc = MOD_RPC[namespace] and MOD_RPC[namespace][name]
        Host.set_local_user(inst.userid)
        if rpc then SendModRPCToServer(rpc) end
        Stage.play_out(inst, AFTERMATH_TICKS * 6)
    end })

-- A message takes time to arrive. By then it may have been sent twice, its player have died, or its target have gone.
add("send", { doing = "receiving an RPC that the mod's own code sent", keys = "", phase = "input", named = true,
    act = function(_, form)
        local sent, player = Serialised.read(form), Stage.player()
        local args = sent.args
        for at, value in pairs(args) do
            if type(value) == "table" and value.prefab then args[at] = Stage.get(value.prefab) end
        end
        if sent.late == "gone" then
            args[sent.at]:Remove()
            args[sent.at] = nil
        end
        if sent.late == "dead" then player.components.health:Kill() end
        Host.set_local_user(player.userid)
        for _ = 1, sent.late == "twice" and 2 or 1 do TheNet:SendModRPCToServer(unpack(args, 1, table.maxn(args))) end
        Stage.play_out(player, AFTERMATH_TICKS * 6)
    end })

local Input = {}

--- The forms of "send" for the RPCs that a player's own game has sent since its calls were cleared.
---@return string[]
function Input.sent()
    local forms = {}
    for _, call in ipairs(Host.calls()) do
        local args, ways = {}, { {}, { late = "twice" }, { late = "dead" } }
        for at, value in pairs(call.method == "SendModRPCToServer" and call.args or {}) do
            local is_entity = type(value) == "table" and value.prefab and value.components
            args[at] = is_entity and { prefab = value.prefab } or type(value) == "table" and {} or value
            if is_entity and is_entity.inventoryitem then ways[#ways + 1] = { late = "gone", at = at } end
        end
        for _, way in ipairs(next(args) and ways or {}) do
            way.args = args
            forms[#forms + 1] = DataDumper(way, nil, true)
        end
    end
    return forms
end

return Input
