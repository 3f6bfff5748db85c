-- Offers the assertion library and the runner's blocks under the module names that suites require.
local assert = require("dstlab/testing/assert")
local Busted = require("dstlab/testing/busted")
require("dstlab/testing/assertions")

--- Parts of luassert that only register words.
local EMPTY_MODULES = "array assertions formatters languages.en matchers matchers.composite matchers.core modifiers"

local tools = { assert = assert }
for _, name in ipairs({ "spy", "stub", "mock", "match" }) do
    tools[name] = require("dstlab/testing/" .. name)
end

--- `blocks` has `describe`, `it` and their kin. It gains the tools, and is what a spec sees beside the globals.
---@param blocks table
---@return table busted
return function(blocks)
    local modules = {
        busted = setmetatable({}, {
            __index = function(_, key) return blocks[key] or Busted[key] end,
            __newindex = function() error("the busted module cannot be changed", 2) end,
            __call = function(self) return self end,
        }),
        ["busted.fixtures"] = Busted.fixtures,
        ["busted.runner"] = function() end,
        luassert = assert,
        ["luassert.namespaces"] = require("dstlab/testing/words").namespaces,
        ["luassert.state"] = require("dstlab/testing/settings"),
        ["luassert.util"] = require("dstlab/testing/util"),
        say = require("dstlab/testing/say"),
    }
    for name, tool in pairs(tools) do
        blocks[name], modules["luassert." .. name] = tool, tool
    end
    for name in EMPTY_MODULES:gmatch("%S+") do
        modules["luassert." .. name] = true
    end
    -- Code tells that it is under test by `package.loaded.busted`, and suites clear `package.loaded` between tests.
    for name, module in pairs(modules) do
        package.loaded[name] = module
        package.preload[name] = function() return module end
    end
    return modules.busted
end
