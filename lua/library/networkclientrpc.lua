require("rpc/arguments")
require("rpc/mods")
local Queue = require("rpc/queue")

--- Numbers the handlers in the order of their names, which is how both ends agree on the codes.
local function register(...)
    local by_name, names = {}, {}
    for _, module in ipairs({ ... }) do
        for name, handler in pairs(require(module)) do
            by_name[name] = handler
            table.insert(names, name)
        end
    end
    table.sort(names)
    local codes, handlers = {}, {}
    for code, name in ipairs(names) do
        codes[name], handlers[code] = code, by_name[name]
    end
    return codes, handlers
end

local RPC_HANDLERS, CLIENT_RPC_HANDLERS, SHARD_RPC_HANDLERS
RPC, RPC_HANDLERS = register("rpc/controls", "rpc/inventory", "rpc/session")
CLIENT_RPC, CLIENT_RPC_HANDLERS = register("rpc/client")
SHARD_RPC, SHARD_RPC_HANDLERS = register("rpc/shard")

---@param code integer a value of RPC
function SendRPCToServer(code, ...)
    assert(RPC_HANDLERS[code] ~= nil)
    TheNet:SendRPCToServer(code, ...)
end

---@param code integer a value of CLIENT_RPC; the next argument is a user id, a list of them, or nil for everyone
function SendRPCToClient(code, ...)
    assert(CLIENT_RPC_HANDLERS[code] ~= nil)
    TheNet:SendRPCToClient(code, ...)
end

---@param code integer a value of SHARD_RPC; the next argument is a shard id, a list of them, or nil for all
function SendRPCToShard(code, ...)
    assert(SHARD_RPC_HANDLERS[code] ~= nil)
    TheNet:SendRPCToShard(code, ...)
end

local function lookup(handlers, code)
    if handlers[code] == nil then print("no RPC has the code " .. tostring(code)) end
    return handlers[code]
end

function HandleRPC(sender, tick, code, data)
    Queue.FromPlayer(lookup(RPC_HANDLERS, code), sender, data)
end

function HandleClientRPC(tick, code, data)
    if ThePlayer ~= nil then Queue.FromServer(lookup(CLIENT_RPC_HANDLERS, code), data) end
end

function HandleShardRPC(sender, tick, code, data)
    Queue.FromShard(lookup(SHARD_RPC_HANDLERS, code), sender, data)
end

HandleRPCQueue = Queue.Run
TickRPCQueue = Queue.Tick

--- Lets a handler be called by a user who has no player entity yet.
---@param namespace string|nil
---@param name string|nil
function MarkUserIDRPC(namespace, name)
    if name == nil then namespace, name = nil, namespace end
    Queue.AllowUserID(namespace ~= nil and GetModRPCHandler(namespace, name) or RPC_HANDLERS[RPC[name]])
end

MarkUserIDRPC("GetChatHistory")

function DisableRPCSending()
    local function discard() end
    SendRPCToServer, SendRPCToClient, SendRPCToShard = discard, discard, discard
    SendModRPCToServer, SendModRPCToClient, SendModRPCToShard = discard, discard, discard
end
