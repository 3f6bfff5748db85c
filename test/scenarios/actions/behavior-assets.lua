-- mods: mods/firstaid
-- The flow of a behavior asset: trigger modes, stopping, reordering, segments, and its use from events and trees.
local BehaviorAsset, show = require("behaviorasset"), require("support/show")
local From = BehaviorAsset.From

local inst = CreateEntity()
local function nothing() end
local function operator(name, value) return { name = name, fn = "IsSet", inputs = { value = value } } end
local function action(name, trigger, after) return { name = name, fn = nothing, trigger = trigger, after = after } end

for _, results in ipairs({ {}, { true }, { false }, { true, true }, { true, false }, { false, false } }) do
    local asset = BehaviorAsset("modes")
    for index, result in ipairs(results) do asset:AddOperator(operator("test" .. index, result)) end
    asset:AddAction(action("and", "And")):AddAction(action("or", "Or")):AddAction(action("always", "AlwaysExecute"))
    show("operators and what runs", results, (asset:Run(inst)))
end

local chain = BehaviorAsset("chain"):AddAction(action("skipped", "And", "StopAfterThis"))
    :AddAction(action("first", "AlwaysExecute")):AddAction(action("last", "AlwaysExecute", "StopAfterThis"))
    :AddAction(action("beyond", "AlwaysExecute"))
show("stops only after an action that ran", (chain:Run(inst)))
show("moved up", chain:MoveUp("beyond"), (chain:Run(inst)))
show("moved down", chain:MoveDown("first"), (chain:Run(inst)))
show("at the ends", chain:MoveUp("skipped"), chain:MoveDown("last"))

local function two_segments(pin)
    return BehaviorAsset("segments")
        :AddRule({ name = "twice", inputs = { n = From("event", "n") }, fn = function(i) return { n = i.n * 2 } end })
        :AddOperator(operator("never", false))
        :AddAction({ name = "pass", trigger = "AlwaysExecute", inputs = { n = From("twice", "n") },
            fn = function(i) return { n = i.n + 1 } end })
        :AddRule({ name = "copy", inputs = { n = pin }, fn = function(i) return i end })
        :AddOperator({ name = "big", fn = "GreaterThan", inputs = { a = From("copy", "n"), b = 6 } })
        :AddAction(action("end"))
end
show("an action's outputs cross, a failed operator does not", two_segments(From("pass", "n")):Run(inst, { n = 3 }))
show("the new segment decides for itself", (two_segments(From("pass", "n")):Run(inst, { n = 2 })))

local function refused(title, fn) Lab.out(title .. ": " .. select(2, pcall(fn))) end
refused("an earlier rule", function() two_segments(From("twice", "n")):Run(inst, { n = 1 }) end)
refused("the event", function() two_segments(From("event", "n")):Validate() end)
refused("a later step", function() two_segments(From("end", "n")):Validate() end)
refused("a name twice", function() chain:AddAction(action("first")) end)
refused("a bad trigger", function() chain:AddAction(action("new", "Maybe")) end)
refused("a bad ending", function() chain:AddAction(action("new", "And", "Halt")) end)
refused("an unknown function", function() chain:AddRule({ name = "new", fn = "Guess" }) end)
refused("an unknown step", function() chain:MoveUp("new") end)
refused("no event", function() chain:Attach(inst) end)

local echo = BehaviorAsset("echo"):AddEvent("ping"):AddEvent("pong")
    :AddOperator({ name = "loud", fn = "Equals", inputs = { a = From("event", "volume"), b = 11 } })
    :AddAction({ name = "repeat", fn = "PushEvent", inputs = { event = "pong", data = { volume = 11 } } })
inst:ListenForEvent("pong", function() Lab.out("pong") end)
local detach = echo:Attach(inst)
inst:PushEvent("ping")
inst:PushEvent("ping", { volume = 11 })
detach()
inst:PushEvent("ping", { volume = 11 })

local node = BehaviorAsset("tagged"):AddOperator({ name = "wet", fn = "HasTag", inputs = { tag = "wet" } })
    :AddAction(action("dry")):Node(inst)
node:Visit()
show("node, nothing ran", node.status)
inst:AddTag("wet")
node:Visit()
show("node, an action ran", node.status)
