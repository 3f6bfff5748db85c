-- A client can send anything, so the server checks what it gets.
function checknumber(val) return type(val) == "number" end
function checkuint(val) return type(val) == "number" and tostring(val):match("^%d+$") ~= nil end
function checkstring(val) return type(val) == "string" end
function checkentity(val) return type(val) == "table" end
function checkbool(val) return val == nil or type(val) == "boolean" end
function optnumber(val) return val == nil or checknumber(val) end
function optuint(val) return val == nil or checkuint(val) end
function optstring(val) return val == nil or checkstring(val) end
function optentity(val) return val == nil or checkentity(val) end
optbool = checkbool

local MAX_REACH = 64

local CHECKS = {
    bool = checkbool,
    number = checknumber, ["number?"] = optnumber,
    uint = checkuint, ["uint?"] = optuint,
    string = checkstring, ["string?"] = optstring,
    entity = checkentity, ["entity?"] = optentity,
    angle = function(val) return checknumber(val) and math.abs(val) < math.huge end,
    ["angle?"] = function(val) return val == nil or checknumber(val) and math.abs(val) < math.huge end,
    any = function() return true end,
}

local Arguments = {}

function Arguments.Reject(name, player)
    print(("Rejected a malformed %s RPC from %s"):format(name, tostring(player)))
    TheWorld:PushEvent("invalidrpc", { player = player, rpcname = name })
end

--- Returns a table of handlers and a function that adds one, guarded by a list of argument types.
---@return table<string, function>, fun(name: string, signature: string, handler: function)
function Arguments.Handlers()
    local handlers = {}
    return handlers, function(name, signature, handler)
        handlers[name] = function(player, ...)
            local position = 0
            for kind in signature:gmatch("%S+") do
                position = position + 1
                if not CHECKS[kind]((select(position, ...))) then return Arguments.Reject(name, player) end
            end
            handler(player, ...)
        end
    end
end

--- The world point that a client means, or nil if its platform is gone or the point is out of the player's reach.
---@return Vector3|nil
function Arguments.Point(player, x, z, platform, platform_relative)
    if platform_relative then
        if platform == nil then return nil end
        local _
        x, _, z = platform.entity:LocalToWorldSpace(x, 0, z)
    end
    return player:GetDistanceSqToPoint(x, 0, z) <= MAX_REACH * MAX_REACH and Vector3(x, 0, z) or nil
end

--- A handler that hands its arguments to one method of one of the player's components.
function Arguments.Forward(component, method)
    return function(player, ...)
        local receiver = player.components[component]
        if receiver ~= nil then receiver[method](receiver, ...) end
    end
end

return Arguments
