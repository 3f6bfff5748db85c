-- Reading what a player is offered, and acting as that player.
local Seat = require("dstlab/seat")
local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

local ARRIVAL_DISTANCE, SPARE_SECONDS = 0.5, 30

local function check_player(call, player)
    if type(player) ~= "table" or player.components == nil or player.components.playercontroller == nil then
        error(call .. ": the first argument must be a player from Lab.player or Lab.spawn", 3)
    end
end

--- Splits a place into its point and, if it is an entity, that entity.
local function locate(call, where)
    if type(where) == "table" and where.Transform ~= nil then return where:GetPosition(), where end
    if type(where) == "table" and type(where.x) == "number" and type(where.z) == "number" then
        return Vector3(where.x, 0, where.z)
    end
    error(call .. ": the place must be an entity or a point such as { x = 1, z = 2 }", 3)
end

local function ids(acts)
    local list = {}
    for i, act in ipairs(acts) do list[i] = act.action.id end
    return list
end

local function send(player, rpc, ...)
    local sitter = Seat.occupant()
    Host.set_local_user(player.userid)
    SendRPCToServer(rpc, ...)
    Host.set_local_user((sitter or player).userid)
    Host.tick()
end

local function click_remotely(player, point, target, right)
    local left, other = player.components.playeractionpicker:DoGetMouseActions(point, target)
    local action = right and other and other.action or not right and (left and left.action or ACTIONS.WALKTO)
    if not action then return nil end
    if right then
        send(player, RPC.RightClick, action.code, point.x, point.z, target, nil, true, nil, true, action.mod_name)
    else
        send(player, RPC.LeftClick, action.code, point.x, point.z, target, true, nil, true, action.mod_name)
    end
    return action.id
end

---@param Lab Lab
return function(Lab)
    require("dstlab/lab/player_input")(Lab, check_player, locate)

    local function click(player, point, target, right)
        local sitter, view = Seat.occupant()
        if sitter ~= player then return click_remotely(player, point, target, right) end
        Lab.hover(player, target or point)
        local controller = view.components.playercontroller
        local act = controller[right and "GetRightMouseAction" or "GetLeftMouseAction"](controller)
        Lab.press(player, right and CONTROL_SECONDARY or CONTROL_PRIMARY)
        return act and act.action.id or not right and "WALKTO" or nil
    end

    --- The actions that each mouse button offers at an entity or a point, best first.
    ---@param player table
    ---@param where table an entity, or a point with x and z
    ---@return string[] left action ids
    ---@return string[] right
    function Lab.actions(player, where)
        check_player("Lab.actions", player)
        local picker, point, target = player.components.playeractionpicker, locate("Lab.actions", where)
        return ids(picker:GetLeftClickActions(point, target)), ids(picker:GetRightClickActions(point, target))
    end

    --- Left-clicks an entity or a point. The player then needs time to walk there and act.
    ---@param player table
    ---@param where table
    ---@return string id the action that the click asked for
    function Lab.click(player, where)
        check_player("Lab.click", player)
        local point, target = locate("Lab.click", where)
        return click(player, point, target, false)
    end

    ---@param player table
    ---@param where table
    ---@return string? id the action that the click asked for
    function Lab.rightclick(player, where)
        check_player("Lab.rightclick", player)
        local point, target = locate("Lab.rightclick", where)
        return click(player, point, target, true)
    end

    --- Right-clicks an item in the player's inventory.
    ---@param player table
    ---@param item table
    function Lab.use(player, item)
        check_player("Lab.use", player)
        -- A new player's inventory opens on their first tick.
        if not player.replica.inventory:IsOpenedBy(player) then Host.tick() end
        player.replica.inventory:UseItemFromInvTile(check("Lab.use", "item", item, "table"))
        Host.tick()
    end

    --- Starts an action whether or not it is offered, and steps until it has succeeded or failed.
    ---@param player table
    ---@param action string|table an id, or a value of ACTIONS
    ---@param where? table an entity or a point
    ---@param item? table the item that it uses
    ---@return boolean succeeded
    ---@return string? reason
    function Lab.perform(player, action, where, item)
        check_player("Lab.perform", player)
        local definition = type(action) == "table" and action or rawget(ACTIONS, action or "")
        if definition == nil then error("Lab.perform: there is no action '" .. tostring(action) .. "'", 2) end
        local point, target
        if where ~= nil then point, target = locate("Lab.perform", where) end
        local act = BufferedAction(player, target, definition, item, target == nil and point or nil)
        local outcome, reason
        local function on_failed(_, data)
            if data.action == act then reason = data.reason end
        end
        act:AddSuccessAction(function() outcome = "succeeded" end)
        act:AddFailAction(function() outcome = "failed" end)
        player:ListenForEvent("actionfailed", on_failed)
        player.components.locomotor:PushAction(act, true)
        Lab.wait(function() return outcome end, nil, "the end of " .. definition.id)
        player:RemoveEventCallback("actionfailed", on_failed)
        return outcome == "succeeded", reason
    end

    --- Runs the player to a point, and steps until they stand there.
    ---@param player table
    ---@param x number
    ---@param z number
    function Lab.walk(player, x, z)
        check_player("Lab.walk", player)
        local point = Vector3(check("Lab.walk", "x", x, "number"), 0, check("Lab.walk", "z", z, "number"))
        local seconds = SPARE_SECONDS + point:Dist(player:GetPosition())
        player.components.locomotor:PushAction(BufferedAction(player, nil, ACTIONS.WALKTO, nil, point), true)
        Lab.wait(function()
            return point:Dist(player:GetPosition()) <= ARRIVAL_DISTANCE and not player.sg:HasStateTag("moving")
        end, seconds, ("the walk to %g, %g"):format(x, z))
    end
end
