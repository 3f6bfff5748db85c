-- Offers the assertion library and the runner's blocks under the module names that suites require.
local assert = require("dstlab/testing/assert")
require("dstlab/testing/assertions")

local tools = { assert = assert }
for _, name in ipairs({ "spy", "stub", "mock", "match" }) do
    tools[name] = require("dstlab/testing/" .. name)
end

--- `blocks` has `describe`, `it` and their kin. It gains the tools, and is what a spec sees beside the globals.
---@param blocks table
return function(blocks)
    local modules = {
        busted = setmetatable({}, { __index = blocks, __call = function(self) return self end }),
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
    for _, name in ipairs({ "array", "assertions", "formatters", "matchers", "modifiers" }) do
        modules["luassert." .. name] = true
    end
    for name, module in pairs(modules) do
        package.preload[name] = function() return module end
    end
end
