-- Stubs: spies that answer for a function without calling it.
local Compare = require("dstlab/testing/compare")
local spy = require("dstlab/testing/spy")

local error, insert, ipairs, type, unpack = error, table.insert, ipairs, type, unpack

local stub = {}

local function returning(...)
    local values = Compare.pack(...)
    return function() return unpack(values, 1, values.n) end
end

--- The two ways to say what a stub answers. Each hands its function to `keep`, and returns the stub.
local function answers(made, keep)
    local function invokes(answer)
        keep(answer)
        return made
    end
    return { invokes = invokes, returns = function(...) return invokes(returning(...)) end }
end

--- Puts a stub in place of `target[key]`, until `revert`. With no arguments, makes one that stands alone.
---@param target? table
---@param key? any
---@param ... any what it returns, or one function or spy that answers for it
---@return table
function stub.new(target, key, ...)
    if target == nil and key == nil then target, key = {}, "" end
    if type(target) ~= "table" or key == nil then error("stub needs a table and the key of a function in it", 2) end
    local original, cases = target[key], {}
    if original ~= nil and not Compare.is_callable(original) then
        error(("cannot stub a %s: give the key of a function"):format(type(original)), 2)
    end
    local default = Compare.pack(...).n == 1 and Compare.is_callable((...)) and ... or returning(...)

    local made = spy.new(function(...)
        local call = { vals = Compare.pack(...) }
        for _, case in ipairs(cases) do
            if Compare.fits(call, case.arguments) then return case.answer(...) end
        end
        return default(...)
    end)
    made.target_key, made.is_stub, target[key] = key ~= "" and key or nil, true, made
    made.by_default = answers(made, function(answer) default = answer end)
    made.returns, made.invokes = made.by_default.returns, made.by_default.invokes

    function made.on_call_with(...)
        local arguments = Compare.copy(Compare.pack(...), {})
        return answers(made, function(answer) insert(cases, { arguments = arguments, answer = answer }) end)
    end

    function made.revert()
        if not made.reverted then target[key] = original end
        made.reverted = true
        return original
    end
    return made
end

---@return boolean
function stub.is_stub(value)
    return spy.is_spy(value) and value.is_stub == true
end

return setmetatable(stub, { __call = function(_, ...) return stub.new(...) end })
