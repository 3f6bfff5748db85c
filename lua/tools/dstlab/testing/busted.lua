-- What `require("busted")` offers beside the blocks and the assertion tools.
local concat, error, clock = table.concat, error, os.clock

local Busted = { version = "2.1.1", gettime = clock, monotime = clock }

local subscribers, count = {}, 0

--- Hears a channel such as `{ "test", "start" }`, and every channel below it.
---@param channel string[]
---@param callback function
---@param options? { predicate?: fun(...): boolean }
---@return { id: integer }
function Busted.subscribe(channel, callback, options)
    count = count + 1
    subscribers[count] = { id = count, channel = concat(channel, "/") .. "/", fn = callback, options = options or {} }
    return subscribers[count]
end

---@param id integer
function Busted.unsubscribe(id)
    local subscriber = subscribers[id]
    subscribers[id] = nil
    return subscriber
end

---@param channel string[]
function Busted.publish(channel, ...)
    local path = concat(channel, "/") .. "/"
    for id = 1, count do
        local subscriber = subscribers[id]
        if subscriber and path:sub(1, #subscriber.channel) == subscriber.channel then
            local predicate = subscriber.options.predicate
            if not predicate or predicate(...) then subscriber.fn(...) end
        end
    end
end

---@param message? any
function Busted.fail(message, level)
    error(message, (level or 1) + 1)
end

--- Tests never wait for real time.
function Busted.sleep() end

local function beside_spec(path)
    for level = 3, math.huge do
        local source = debug.getinfo(level, "S").source
        if source:find("^@") and not source:find("^@dstlab/") then
            return (source:match("^@(.*[/\\])") or "./") .. (path or "")
        end
    end
end

--- `busted.fixtures`: files by their path from the spec that asks.
Busted.fixtures = { path = function(path) return (beside_spec(path)) end }

function Busted.fixtures.read(path)
    local file, problem = io.open(beside_spec(path), "rb")
    if not file then error("cannot read the fixture " .. problem, 2) end
    local text = file:read("*a")
    file:close()
    return text
end

function Busted.fixtures.load(path)
    local name = path:gsub("%.lua$", "") .. ".lua"
    local chunk, problem = loadstring(Busted.fixtures.read(name), "=" .. name)
    if not chunk then error(problem, 2) end
    return chunk()
end

return Busted
