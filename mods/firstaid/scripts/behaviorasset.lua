-- A behavior asset: events, rules, operators and actions, evaluated from top to bottom.
-- This file needs nothing from dstlab. Copy it into a mod's scripts folder, and it runs in the game.
-- MIT licence, as dstlab.

---@class BehaviorStep
---@field name string Unique in the asset; later steps name it to read its outputs.
---@field fn string|fun(inputs: table, inst: EntityScript): any A function, or the name of one in `Functions`.
---@field inputs? table<string, any> Plain values, or `BehaviorAsset.From(step, output)`.
---@field trigger? "And"|"Or"|"AlwaysExecute" Actions only; "And" by default.
---@field after? "Continue"|"StopAfterThis" Actions only; "Continue" by default.

---@class BehaviorAsset
---@overload fun(name: string): BehaviorAsset
local BehaviorAsset = Class(function(self, name)
    self.name, self.events, self.steps = name, {}, {}
end)

--- The functions that steps may name. Add your own.
---@type table<string, fun(inputs: table, inst: EntityScript): any>
BehaviorAsset.Functions = {
    Equals = function(inputs) return inputs.a == inputs.b end,
    LessThan = function(inputs) return inputs.a ~= nil and inputs.b ~= nil and inputs.a < inputs.b end,
    GreaterThan = function(inputs) return inputs.a ~= nil and inputs.b ~= nil and inputs.a > inputs.b end,
    IsSet = function(inputs) return inputs.value ~= nil and inputs.value ~= false end,
    HasTag = function(inputs, inst) return (inputs.entity or inst):HasTag(inputs.tag) end,
    PushEvent = function(inputs, inst) inst:PushEvent(inputs.event, inputs.data) end,
}

local EVENT = "event"
local Pin = {}

--- An input that takes an output of an earlier rule or action, or, from the step "event", a field of the event's data.
---@param step string
---@param output string
---@return table
function BehaviorAsset.From(step, output)
    return setmetatable({ step = step, output = output }, Pin)
end

local TRIGGERS = {
    And = function(held, failed) return held > 0 and failed == 0 end,
    Or = function(held) return held > 0 end,
    AlwaysExecute = function() return true end,
}
local ENDINGS = { Continue = true, StopAfterThis = true }

local function Refuse(self, text, ...)
    error(("behavior asset %s: " .. text):format(tostring(self.name), ...), 0)
end

local function PositionOf(self, name)
    for position, step in ipairs(self.steps) do
        if step.name == name then return position end
    end
end

local function Add(self, kind, step)
    local name, trigger, after = step.name, step.trigger or "And", step.after or "Continue"
    local fn = type(step.fn) == "string" and BehaviorAsset.Functions[step.fn] or step.fn
    if type(name) ~= "string" then Refuse(self, "each %s needs a name", kind) end
    if name == EVENT or PositionOf(self, name) then Refuse(self, "the name %q is taken; choose another", name) end
    if type(fn) ~= "function" then Refuse(self, "%q needs fn: a function, or the name of one in Functions", name) end
    if not TRIGGERS[trigger] then Refuse(self, "the trigger of %q must be And, Or or AlwaysExecute", name) end
    if not ENDINGS[after] then Refuse(self, "`after` of %q must be Continue or StopAfterThis", name) end
    table.insert(self.steps,
        { kind = kind, name = name, fn = fn, inputs = step.inputs or {}, trigger = trigger, after = after })
    self.segments = nil
    return self
end

--- Any of an asset's events starts it, once `Attach` is called.
---@param event string
---@return BehaviorAsset self
function BehaviorAsset:AddEvent(event)
    table.insert(self.events, event)
    return self
end

--- A rule finds things out: its function returns a table of outputs.
---@param step BehaviorStep
---@return BehaviorAsset self
function BehaviorAsset:AddRule(step) return Add(self, "rule", step) end

--- An operator decides: its function returns true or false.
---@param step BehaviorStep
---@return BehaviorAsset self
function BehaviorAsset:AddOperator(step) return Add(self, "operator", step) end

--- An action does something, and may return a table of outputs.
---@param step BehaviorStep
---@return BehaviorAsset self
function BehaviorAsset:AddAction(step) return Add(self, "action", step) end

local function Move(self, name, offset)
    local steps, from = self.steps, PositionOf(self, name) or Refuse(self, "there is no step %q", tostring(name))
    if steps[from + offset] == nil then return false end
    steps[from], steps[from + offset], self.segments = steps[from + offset], steps[from], nil
    return true
end

---@param name string
---@return boolean moved False at the top.
function BehaviorAsset:MoveUp(name) return Move(self, name, -1) end

---@param name string
---@return boolean moved False at the bottom.
function BehaviorAsset:MoveDown(name) return Move(self, name, 1) end

-- An operator after an action begins a new segment, together with the rules that lead up to it.
local function BeginsSegment(steps, position)
    if position == 1 then return true end
    if steps[position - 1].kind ~= "action" then return false end
    while steps[position] and steps[position].kind == "rule" do position = position + 1 end
    return steps[position] ~= nil and steps[position].kind == "operator"
end

local function CheckInputs(self, step, readable)
    for input, pin in pairs(step.inputs) do
        if getmetatable(pin) == Pin and not readable[pin.step] then
            Refuse(self, "the input %q of %q cannot read %q. A step reads the rules above it in its segment, "
                .. "any action above it, and, in the first segment, the event; pass other values on as an "
                .. "action's outputs",
                tostring(input), step.name, tostring(pin.step))
        end
    end
end

--- Raises an error if an input reads what it cannot reach. Running an asset checks it too.
---@return BehaviorAsset self
function BehaviorAsset:Validate()
    local segments, readable = {}, { [EVENT] = EVENT }
    for position, step in ipairs(self.steps) do
        if BeginsSegment(self.steps, position) then
            table.insert(segments, {})
            for name, kind in pairs(readable) do
                if position > 1 and kind ~= "action" then readable[name] = nil end
            end
        end
        CheckInputs(self, step, readable)
        table.insert(segments[#segments], step)
        if step.kind ~= "operator" then readable[step.name] = step.kind end
    end
    self.segments = segments
    return self
end

local function Call(step, outputs, inst)
    local inputs = {}
    for input, value in pairs(step.inputs) do
        if getmetatable(value) == Pin then
            local source = outputs[value.step]
            if type(source) == "table" then inputs[input] = source[value.output] end
        else
            inputs[input] = value
        end
    end
    return step.fn(inputs, inst)
end

--- Evaluates the flow once.
---@param inst EntityScript
---@param context? table What the step "event" gives.
---@return string[] executed The actions that ran, in order.
---@return table<string, table> outputs By step.
function BehaviorAsset:Run(inst, context)
    local executed, outputs = {}, { [EVENT] = context }
    for _, segment in ipairs(self.segments or self:Validate().segments) do
        local held, failed = 0, 0
        for _, step in ipairs(segment) do
            if step.kind == "rule" then
                outputs[step.name] = Call(step, outputs, inst)
            elseif step.kind == "operator" then
                if Call(step, outputs, inst) then held = held + 1 else failed = failed + 1 end
            elseif TRIGGERS[step.trigger](held, failed) then
                outputs[step.name] = Call(step, outputs, inst)
                table.insert(executed, step.name)
                if step.after == "StopAfterThis" then return executed, outputs end
            end
        end
    end
    return executed, outputs
end

--- Runs the asset whenever the entity raises one of its events, except those that its own actions cause.
---@param inst EntityScript
---@return fun() detach
function BehaviorAsset:Attach(inst)
    if self.events[1] == nil then Refuse(self, "add an event before Attach, or use Node or Run") end
    self:Validate()
    local events, running = { unpack(self.events) }, false
    local function OnEvent(_, data)
        if running then return end
        running = true
        self:Run(inst, data)
        running = false
    end
    for _, event in ipairs(events) do inst:ListenForEvent(event, OnEvent) end
    return function()
        for _, event in ipairs(events) do inst:RemoveEventCallback(event, OnEvent) end
    end
end

--- A behaviour-tree node that runs the asset at each visit, and succeeds if an action ran.
---@param inst EntityScript
---@param getcontextfn? fun(inst: EntityScript): table What the step "event" gives.
---@return BehaviourNode
function BehaviorAsset:Node(inst, getcontextfn)
    self:Validate()
    return ConditionNode(function()
        return self:Run(inst, getcontextfn and getcontextfn(inst))[1] ~= nil
    end, self.name)
end

return BehaviorAsset
