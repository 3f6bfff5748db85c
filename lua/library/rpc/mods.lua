-- The three channels on which mods send their own RPCs: to the server, to clients and to shards.
local Queue = require("rpc/queue")

local ignore_case = {
    __index = function(t, key) return rawget(t, key:lower()) end,
    __newindex = function(t, key, value) rawset(t, key:lower(), value) end,
}

local function registry()
    return setmetatable({}, ignore_case)
end

MOD_RPC, MOD_RPC_HANDLERS = registry(), registry()
CLIENT_MOD_RPC, CLIENT_MOD_RPC_HANDLERS = registry(), registry()
SHARD_MOD_RPC, SHARD_MOD_RPC_HANDLERS = registry(), registry()

local function declare(ids, handlers, namespace, name, fn)
    if ids[namespace] == nil then ids[namespace], handlers[namespace] = registry(), {} end
    table.insert(handlers[namespace], fn)
    ids[namespace][name] = { namespace = namespace, id = #handlers[namespace] }
end

local function find(handlers, namespace, code)
    local handler = handlers[namespace] and handlers[namespace][code]
    if handler == nil then print("No mod RPC handler for", namespace, code) end
    return handler
end

local function send(method, handlers, id_table, ...)
    assert(id_table.namespace ~= nil and find(handlers, id_table.namespace, id_table.id) ~= nil)
    TheNet[method](TheNet, id_table.namespace, id_table.id, ...)
end

---@param namespace string
---@param name string
---@param fn fun(player: table, ...)
function AddModRPCHandler(namespace, name, fn)
    declare(MOD_RPC, MOD_RPC_HANDLERS, namespace, name, fn)
    Queue.RaiseLimit()
end

---@param namespace string
---@param name string
---@param fn fun(...)
function AddClientModRPCHandler(namespace, name, fn)
    declare(CLIENT_MOD_RPC, CLIENT_MOD_RPC_HANDLERS, namespace, name, fn)
end

---@param namespace string
---@param name string
---@param fn fun(shard_id: string|number, ...)
function AddShardModRPCHandler(namespace, name, fn)
    declare(SHARD_MOD_RPC, SHARD_MOD_RPC_HANDLERS, namespace, name, fn)
end

function SendModRPCToServer(id_table, ...) send("SendModRPCToServer", MOD_RPC_HANDLERS, id_table, ...) end
function SendModRPCToClient(id_table, ...) send("SendModRPCToClient", CLIENT_MOD_RPC_HANDLERS, id_table, ...) end
function SendModRPCToShard(id_table, ...) send("SendModRPCToShard", SHARD_MOD_RPC_HANDLERS, id_table, ...) end

function HandleModRPC(sender, tick, namespace, code, data)
    Queue.FromPlayer(find(MOD_RPC_HANDLERS, namespace, code), sender, data)
end

function HandleClientModRPC(tick, namespace, code, data)
    Queue.FromServer(find(CLIENT_MOD_RPC_HANDLERS, namespace, code), data)
end

function HandleShardModRPC(sender, tick, namespace, code, data)
    Queue.FromShard(find(SHARD_MOD_RPC_HANDLERS, namespace, code), sender, data)
end

function GetModRPC(namespace, name) return MOD_RPC[namespace][name] end
function GetClientModRPC(namespace, name) return CLIENT_MOD_RPC[namespace][name] end
function GetShardModRPC(namespace, name) return SHARD_MOD_RPC[namespace][name] end

function GetModRPCHandler(namespace, name)
    return MOD_RPC_HANDLERS[namespace][GetModRPC(namespace, name).id]
end

function GetClientModRPCHandler(namespace, name)
    return CLIENT_MOD_RPC_HANDLERS[namespace][GetClientModRPC(namespace, name).id]
end

function GetShardModRPCHandler(namespace, name)
    return SHARD_MOD_RPC_HANDLERS[namespace][GetShardModRPC(namespace, name).id]
end
