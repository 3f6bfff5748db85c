-- What check does on a client: the mouse, the keys and the widgets.
local Host = require("dstlab/host")

local Hands = {}

local LONGEST_PREVIEW, TICKS_TO_ANSWER = 90, 12
local MODIFIERS = {
    shift = { keys = { KEY_SHIFT, KEY_LSHIFT }, controls = { CONTROL_FORCE_TRADE } },
    ctrl = { keys = { KEY_CTRL, KEY_LCTRL }, controls = { CONTROL_FORCE_ATTACK, CONTROL_FORCE_STACK } },
    alt = { keys = { KEY_ALT, KEY_LALT }, controls = { CONTROL_FORCE_INSPECT } },
}
local REACTIONS = { "onclick", "ondown", "OnControl", "OnMouseButton", "OnGainFocus", "ongainfocusfn", "GetTooltip" }

local function place_in_mod(fn)
    local info = type(fn) == "function" and debug.getinfo(fn, "S")
    return info and info.source:find("../mods/", 1, true) and info.source .. ":" .. info.linedefined
end

local function holding(modifier, act)
    local held = MODIFIERS[modifier] or { keys = {}, controls = {} }
    for _, down in ipairs({ true, false }) do
        for _, key in ipairs(held.keys) do Host.set_key(key, down) end
        for _, control in ipairs(held.controls) do Host.set_control(control, down and 1 or 0) end
        if down then act() end
    end
end

---@param enabled boolean
function Hands.predict(enabled)
    Profile:SetMovementPredictionEnabled(enabled)
    if ThePlayer then ThePlayer:EnableMovementPrediction(enabled) end
end

--- Whoever has no player is looking at some screen of the game's.
function Hands.show_lobby()
    TheFrontEnd:PushScreen(require("widgets/screen")("LobbyScreen"))
end

function Hands.close_screens()
    local stack = TheFrontEnd.screenstack
    for index = #stack, 2, -1 do TheFrontEnd:PopScreen(stack[index]) end
    SetPause(false)
end

--- Drops the action that the player is previewing, which would keep them from the next.
function Hands.rest()
    Hands.close_screens()
    if ThePlayer.sg then
        ThePlayer.components.locomotor:Clear()
        ThePlayer:ClearBufferedAction()
        ThePlayer.sg:GoToState("idle")
    end
end

local function has_sent_mod_rpc()
    for _, call in ipairs(Host.calls()) do
        if call.method == "SendModRPCToServer" then return true end
    end
end

--- Steps until a click has been answered. Returns the state of a preview that ends without sending its action.
local function follow(action)
    local preview, state
    for _ = 1, ThePlayer.sg and LONGEST_PREVIEW or 0 do
        local act = ThePlayer.bufferedaction
        if act and act.action == action and not preview then preview, state = act, ThePlayer.sg.currentstate.name end
        if preview and (preview.ispreviewing or preview ~= act) then break end
        if not (preview or ThePlayer.components.locomotor.dest) then break end
        Lab.step(1)
    end
    Lab.step(TICKS_TO_ANSWER)
    return preview and not preview.ispreviewing and not has_sent_mod_rpc() and state or nil
end

---@param inst table
---@return table<string, boolean> ids the actions on offer for it
function Hands.offers(inst)
    local ids = {}
    for _, right in ipairs({ false, true }) do
        for _, act in ipairs(ThePlayer.components.playeractionpicker:GetSceneActions(inst, right)) do
            ids[act.action.id] = true
        end
    end
    return ids
end

--- Points at a place, and clicks what mods offer there.
---@param where table
---@param also? string one of the game's actions to click too
---@return { action: string, stuck_in?: string }[] clicks
function Hands.point(where, also)
    local controller, clicks = ThePlayer.components.playercontroller, {}
    for _, button in ipairs({ "Left", "Right" }) do
        if where.GUID and not where:IsValid() then break end
        Lab.hover(ThePlayer, where)
        local act = controller["Get" .. button .. "MouseAction"](controller)
        if act and (act.action.mod_name or act.action.id == also) then
            Host.clear_calls()
            Lab.press(ThePlayer, button == "Left" and CONTROL_PRIMARY or CONTROL_SECONDARY)
            clicks[#clicks + 1] = { action = act.action.id, stuck_in = follow(act.action) }
        end
    end
    return clicks
end

local function each_widget(widget, visit)
    if not widget or widget.shown == false then return end
    visit(widget)
    local children = {}
    for _, child in pairs(widget.children or {}) do children[#children + 1] = child end
    table.sort(children, function(a, b) return a.inst.GUID < b.inst.GUID end)
    for _, child in ipairs(children) do each_widget(child, visit) end
end

--- Rests the mouse on an item's tile, which describes it and asks what can be done with it.
---@param item table
---@return boolean offers_mods_action
function Hands.look_at_tile(item)
    local bar = ThePlayer.HUD.controls.inv
    for _, slots in ipairs({ bar.inv, bar.equip }) do
        for _, slot in pairs(slots) do
            if slot.tile and slot.tile.item == item then
                slot.tile:SetFocus()
                slot.tile:ClearFocus()
            end
        end
    end
    local act = ThePlayer.components.playeractionpicker:GetInventoryActions(item)[1]
    return act ~= nil and act.action.mod_name ~= nil
end

---@param name string
---@param spot table where a structure goes
function Hands.craft(name, spot)
    local recipe, menu = GetValidRecipe(name), ThePlayer.HUD.controls.craftingmenu
    if not recipe then return end
    if rawget(menu or {}, "valid_recipes") and menu.valid_recipes[name] then menu:PopulateRecipeDetailPanel(name) end
    if recipe.placer then
        ThePlayer.replica.builder:BufferBuild(name)
        ThePlayer.components.playercontroller:StartBuildPlacementMode(recipe)
        Lab.step(2)
        Lab.click(ThePlayer, spot)
        ThePlayer.components.playercontroller:CancelPlacement()
    else
        ThePlayer.replica.builder:MakeRecipeFromMenu(recipe)
    end
    Lab.step(3)
end

--- Clicks the button of an open container's window, and tries what is carried in its first slot.
---@param inst table
function Hands.use_window(inst)
    local window = ThePlayer.HUD.controls.containers[inst]
    for _, item in pairs(window and ThePlayer.replica.inventory:GetItems() or {}) do
        inst.replica.container:CanTakeItemInSlot(item, 1)
    end
    if window and window.button and window.button.enabled then Lab.tap(ThePlayer, window.button) end
    Lab.step(3)
end

local function waiting_code()
    local found = {}
    for namespace, rpcs in pairs(CLIENT_MOD_RPC) do
        for name, rpc in pairs(rpcs) do
            found["the client RPC " .. tostring(name)] = CLIENT_MOD_RPC_HANDLERS[namespace][rpc.id]
        end
    end
    for name, state in pairs(ThePlayer.sg.sg.states) do
        found["the state " .. name] = place_in_mod(state.onenter) and function() ThePlayer.sg:GoToState(name) end or nil
    end
    return found
end

---@return string[]
function Hands.waiting_code()
    return sortedKeys(waiting_code())
end

---@param name string one of `Hands.waiting_code()`
function Hands.provoke(name)
    waiting_code()[name]()
    Lab.step(TICKS_TO_ANSWER)
    Hands.close_screens()
end

--- What mods listen for. `any` stands for a handler that hears every key, control or button.
---@return { key: table, control: table, button: table } codes each a list of numbers and "any"
function Hands.listeners()
    local found = { key = {}, control = {}, button = {} }
    local kinds = { onkey = "key", onkeydown = "key", onkeyup = "key", oncontrol = "control", onmousebutton = "button" }
    for processor, kind in pairs(kinds) do
        for code, handlers in pairs(TheInput[processor].events) do
            for handler in pairs(handlers) do
                if place_in_mod(handler.fn) then table.insert(found[kind], type(code) == "number" and code or "any") end
            end
        end
    end
    local screen, controller = TheFrontEnd:GetActiveScreen(), ThePlayer and ThePlayer.components.playercontroller
    for _, listener in pairs({ TheInput, TheFrontEnd, screen or {}, controller }) do
        if place_in_mod(listener.OnRawKey) then table.insert(found.key, "any") end
        if place_in_mod(listener.OnControl) then table.insert(found.control, "any") end
    end
    return found
end

---@param kind "key"|"control"|"button"
---@param code integer
---@param modifier? "shift"|"ctrl"|"alt"
function Hands.press(kind, code, modifier)
    holding(modifier, function()
        for _, down in ipairs({ true, false }) do
            if kind == "control" then Host.set_control(code, down and 1 or 0) else Host.set_key(code, down) end
            if kind == "key" then TheInput:OnRawKey(code, down) end
            if kind == "control" then TheInput:OnControl(code, down, down and 1 or 0) end
            if kind == "button" then TheInput:OnMouseButton(code, down, TheSim:GetPosition()) end
            Lab.step(1)
        end
    end)
end

local function reacting_widgets()
    local found = {}
    each_widget(TheFrontEnd:GetActiveScreen(), function(widget)
        for _, field in ipairs(widget.enabled ~= false and widget.parent and REACTIONS or {}) do
            local place = place_in_mod(widget[field])
            if place then found[place] = found[place] or widget end
        end
    end)
    return found
end

--- The visible widgets that call a mod's function, by where that is written.
---@return string[]
function Hands.widgets()
    return sortedKeys(reacting_widgets())
end

---@param place string one of `Hands.widgets()`
---@param modifier? "shift"|"ctrl"|"alt"
function Hands.tap(place, modifier)
    for _, click in ipairs({ { CONTROL_PRIMARY, MOUSEBUTTON_LEFT }, { CONTROL_SECONDARY, MOUSEBUTTON_RIGHT } }) do
        local widget = reacting_widgets()[place]
        if not widget then return end
        holding(modifier, function()
            for _, down in ipairs({ true, false }) do
                if widget.inst:IsValid() then widget:SetFocus() end
                TheFrontEnd:OnMouseButton(click[2], down, TheSim:GetPosition())
                TheFrontEnd:OnControl(click[1], down)
            end
            Lab.step(2)
        end)
        if widget.inst:IsValid() then widget:ClearFocus() end
    end
end

return Hands
