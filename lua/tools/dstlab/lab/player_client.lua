-- Players who join from a client of their own. Their input goes through it.
local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

local OPTIONS = { prediction = "boolean", delay = "number", admin = "boolean", name = "string", userid = "string" }
local INPUT = "actions click rightclick use hover hold release press key stick gamepad"

---@class LabClient
---@field userid string
local Client = {}
Client.__index = Client

--- Runs Lua on the client. Plain data is copied, and an entity becomes its counterpart, or nil where there is none.
---@param source string
---@param ... any the source's `...`
---@return any ...
function Client:eval(source, ...)
    if getmetatable(self) ~= Client then error("client:eval: call it with a colon", 2) end
    return Host.client_eval(self.userid, check("client:eval", "source", source, "string"), ...)
end

--- Connects again, with a fresh Lua state, and resumes the saved player.
---@return EntityScript player
function Client:rejoin()
    return Host.rejoin(self.userid)
end

--- Steps until what the server has just done is on the player's client.
local function await(call, player, subject)
    for _ = 0, Host.client_delay(player.userid) do Host.tick() end
    local is_entity = type(subject) == "table" and subject.GUID ~= nil
    if is_entity and not Host.client_eval(player.userid, "return (...) ~= nil", subject) then
        error("Lab." .. call .. ": the client does not have " .. tostring(subject) .. ". Is it networked and near?", 3)
    end
end

local function has_client(player)
    return type(player) == "table" and Host.client_delay(player.userid) ~= nil
end

---@param Lab Lab
return function(Lab)
    --- A player joins from a client of their own: a second Lua state, which sees only what the network carries.
    ---@param character? string "wilson" by default
    ---@param x? number
    ---@param z? number
    ---@param options? { prediction?: boolean, delay?: integer, admin?: boolean, name?: string, userid?: string }
    ---@return EntityScript player the server's entity, once play has begun
    ---@return LabClient client
    function Lab.join(character, x, z, options)
        character = check("Lab.join", "character", character, "string", "wilson")
        x, z = x and check("Lab.join", "x", x, "number"), z and check("Lab.join", "z", z, "number")
        options = check("Lab.join", "options", options, "table", {})
        for name, value in pairs(options) do
            if not OPTIONS[name] then
                error("Lab.join: the options are prediction, delay, admin, name and userid, not " .. tostring(name), 2)
            end
            check("Lab.join", name, value, OPTIONS[name])
        end
        local player, userid = Host.join(character, x, z, options)
        return player, setmetatable({ userid = userid }, Client)
    end

    --- The player disconnects. Steps until they have gone.
    ---@param player EntityScript
    function Lab.leave(player)
        if not (check("Lab.leave", "player", player, "table").userid and player.GUID and player:IsValid()) then
            error("Lab.leave: the argument must be a player who is in the world", 2)
        end
        Host.leave(player.userid)
    end

    for call in INPUT:gmatch("%S+") do
        local here = Lab[call]
        Lab[call] = function(player, subject, ...)
            if not has_client(player) then return here(player, subject, ...) end
            await(call, player, subject)
            return Host.client_eval(player.userid, "return Lab." .. call .. "(ThePlayer, ...)", subject, ...)
        end
    end

    local tap, activate = Lab.tap, Lab.activate
    Lab.tap = function(player, widget)
        if not has_client(player) then return tap(player, widget) end
        check("Lab.tap", "a client's widget, as Lua that finds it there,", widget, "string")
        await("tap", player)
        Host.client_eval(player.userid, "Lab.tap(ThePlayer, " .. widget .. ")")
    end
    Lab.activate = function(player, role)
        if has_client(player) then error("Lab.activate: this player has a client. Use client:eval.", 2) end
        return activate(player, role)
    end
end
