-- Mocks: every function of a table, and of the tables inside it, as a spy or a stub.
local Compare = require("dstlab/testing/compare")
local spy = require("dstlab/testing/spy")
local stub = require("dstlab/testing/stub")

local next, type = next, type

local mock = {}

--- Calls `visit(owner, key, value)` for each function and spy. It stays out of other entities than the first.
local function each_member(owner, visit, seen)
    if seen[owner] then return end
    seen[owner] = true
    for key, value in next, owner do
        if type(value) == "function" or spy.is_spy(value) then
            visit(owner, key, value)
        elseif type(value) == "table" and not Compare.is_entity(value) then
            each_member(value, visit, seen)
        end
    end
end

---@generic T
---@param object T a table, changed in place, or a function
---@param use_stubs? boolean whether the real functions are kept from running
---@param answer? function what the stubs call
---@return T
function mock.new(object, use_stubs, answer)
    if type(object) == "function" then return use_stubs and stub.new(nil, nil, answer) or spy.new(object) end
    if type(object) ~= "table" or spy.is_spy(object) then return object end
    each_member(object, function(owner, key, value)
        if spy.is_spy(value) then return end
        if use_stubs then stub.new(owner, key, answer) else spy.on(owner, key) end
    end, {})
    return object
end

for _, method in ipairs({ "clear", "revert" }) do
    mock[method] = function(object)
        if type(object) ~= "table" then return object end
        if spy.is_spy(object) then return object[method](object) end
        each_member(object, function(_, _, value)
            if spy.is_spy(value) then value[method](value) end
        end, {})
        return object
    end
end

return setmetatable(mock, { __call = function(_, ...) return mock.new(...) end })
