-- Calls that have arrived wait here until the next wall update.
local Queue = {}

local CALLS_PER_TICK, EXTRA_CALLS_PER_MOD_HANDLER = 20, 5

local limit = CALLS_PER_TICK
local waiting, received, takes_userid = {}, {}, {}

local function add(method, ...)
    table.insert(waiting, { method = method, count = select("#", ...), ... })
end

function Queue.RaiseLimit()
    limit = limit + EXTRA_CALLS_PER_MOD_HANDLER
end

function Queue.AllowUserID(handler)
    takes_userid[handler] = true
end

--- A sender's calls beyond the limit are lost, as on a real server.
function Queue.FromPlayer(handler, sender, data)
    if handler == nil then return end
    if type(sender) ~= "table" and not takes_userid[handler] then
        print("Dropped an RPC from " .. tostring(sender) .. ", who has no player")
        return
    end
    received[sender] = (received[sender] or 0) + 1
    if received[sender] <= limit then
        add("CallRPC", handler, sender, data)
    elseif received[sender] == limit + 1 then
        print("Dropping RPCs from " .. tostring(sender) .. ": more than " .. limit .. " in one tick")
    end
end

function Queue.FromServer(handler, data)
    if handler ~= nil then add("CallClientRPC", handler, data) end
end

function Queue.FromShard(handler, sender, data)
    if handler ~= nil then add("CallShardRPC", handler, sender, data) end
end

function Queue.Run()
    if waiting[1] == nil then return end
    local calls = waiting
    waiting = {}
    for _, call in ipairs(calls) do
        local sender = call[2]
        if call.method ~= "CallRPC" or type(sender) ~= "table" or sender:IsValid() then
            TheNet[call.method](TheNet, unpack(call, 1, call.count))
        end
    end
end

function Queue.Tick()
    if next(received) ~= nil then received = {} end
end

return Queue
