-- The keyboard, the mouse and the gamepad. Using one seats its player as the host, unless they are seated already.
local Arguments = require("dstlab/arguments")
local Seat = require("dstlab/seat")
local Host = require("dstlab/host")

local check = Arguments.check

local function set_control(control, value)
    local was_down = TheSim:GetDigitalControl(control)
    Host.set_control(control, value)
    if (value ~= 0) ~= was_down then TheInput:OnControl(control, value ~= 0, value) end
end

---@param Lab Lab
return function(Lab, check_player, locate)
    local function seat(call, player, role)
        local sitter, view = Seat.occupant()
        if sitter == nil then
            Seat.take(player, role or "host")
            return (select(2, Seat.occupant()))
        end
        if sitter ~= player or role ~= nil then
            error(call .. ": " .. tostring(sitter) .. " is the local player already, and there can be only one", 3)
        end
        return view
    end

    --- Makes a player the local one: ThePlayer, with a HUD, the camera and the input.
    ---@param player table
    ---@param role? "host"|"client"|"predicting" a client's input reaches the server by RPC. "host" by default
    ---@return table view ThePlayer: for a client, its own copy of the player
    function Lab.activate(player, role)
        check_player("Lab.activate", player)
        role = Arguments.one_of("Lab.activate", role or "host", { "host", "client", "predicting" })
        local view = seat("Lab.activate", player, role)
        return view
    end

    --- Moves the mouse over an entity or a point, and steps until the controller has seen it.
    ---@param player table
    ---@param where table
    function Lab.hover(player, where)
        check_player("Lab.hover", player)
        local point, target = locate("Lab.hover", where)
        seat("Lab.hover", player)
        Host.set_pointer(point.x, point.z, target and target.GUID)
        TheInput:UpdatePosition(TheSim:GetPosition())
        TheInput:OnUpdate()
        Host.tick()
    end

    --- Puts a control down, and steps once.
    ---@param player table
    ---@param control integer a CONTROL_ constant
    function Lab.hold(player, control)
        check_player("Lab.hold", player)
        seat("Lab.hold", player)
        set_control(check("Lab.hold", "control", control, "number"), 1)
        Host.tick()
    end

    --- Lets a control go, and steps once.
    ---@param player table
    ---@param control integer
    function Lab.release(player, control)
        check_player("Lab.release", player)
        seat("Lab.release", player)
        set_control(check("Lab.release", "control", control, "number"), 0)
        Host.tick()
    end

    --- Holds a control for one tick.
    ---@param player table
    ---@param control integer
    function Lab.press(player, control)
        check_player("Lab.press", player)
        Lab.hold(player, check("Lab.press", "control", control, "number"))
        Lab.release(player, control)
    end

    --- Presses and releases a key, for mods' key handlers.
    ---@param player table
    ---@param key integer a KEY_ constant
    function Lab.key(player, key)
        check_player("Lab.key", player)
        check("Lab.key", "key", key, "number")
        seat("Lab.key", player)
        for _, down in ipairs({ true, false }) do
            Host.set_key(key, down)
            TheInput:OnRawKey(key, down)
            Host.tick()
        end
    end

    --- Holds the movement stick toward a direction in the world; 0, 0 lets go.
    ---@param player table
    ---@param dx number
    ---@param dz number
    function Lab.stick(player, dx, dz)
        check_player("Lab.stick", player)
        local direction = Vector3(check("Lab.stick", "dx", dx, "number"), 0, check("Lab.stick", "dz", dz, "number"))
        seat("Lab.stick", player)
        direction = direction / math.max(1, direction:Length())
        local right, down = direction:Dot(TheCamera:GetRightVec()), direction:Dot(TheCamera:GetDownVec())
        set_control(CONTROL_MOVE_RIGHT, math.max(0, right))
        set_control(CONTROL_MOVE_LEFT, math.max(0, -right))
        set_control(CONTROL_MOVE_DOWN, math.max(0, down))
        set_control(CONTROL_MOVE_UP, math.max(0, -down))
        Host.tick()
    end

    --- Plugs a gamepad in, or with false takes it out.
    ---@param player table
    ---@param attached? boolean
    function Lab.gamepad(player, attached)
        check_player("Lab.gamepad", player)
        seat("Lab.gamepad", player)
        local proxy = getmetatable(TheInputProxy).__index
        function proxy.IsAnyControllerActive() return attached ~= false end
        function proxy.GetLastActiveControllerIndex() return attached ~= false and 1 or 0 end
        TheInput:CacheController()
        TheWorld:PushEvent("continuefrompause")
        Host.tick()
    end

    --- Clicks a widget as the mouse would: gives it the focus, then presses and releases.
    ---@param player table
    ---@param widget table
    function Lab.tap(player, widget)
        check_player("Lab.tap", player)
        seat("Lab.tap", player)
        if not check("Lab.tap", "widget", widget, "table"):IsVisible() then
            error("Lab.tap: the widget '" .. tostring(widget) .. "' is hidden", 2)
        end
        for _, down in ipairs({ true, false }) do
            widget:SetFocus()
            TheFrontEnd:OnControl(CONTROL_PRIMARY, down)
        end
        if widget.inst:IsValid() then widget:ClearFocus() end
        Host.tick()
    end
end
