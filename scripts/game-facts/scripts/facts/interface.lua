local write = require("facts/write")

local exports, modules = {}, {}
for module in GetModConfigData("interface", "game-facts"):gmatch("[^,]+") do
    local loads, export = pcall(require, module)
    if loads and type(export) == "table" then exports[module] = export end
end
exports.frontend, exports.input, exports.playerprofile = FrontEnd, Input, getmetatable(Profile)
for module, export in orderedPairs(exports) do modules[export] = modules[export] or module end

---The nearest ancestor that is a module of its own.
local function base_of(class)
    local base = rawget(class, "_base")
    return base and (modules[base] and base or base_of(base))
end

write.file("gamenames/interface.lua", "Each widget's and screen's own methods, and its base class.")
Lab.out("return {")
for module, export in orderedPairs(exports) do
    local base, names = base_of(export), {}
    for name, member in pairs(export) do
        local is_own = type(member) == "function" and not (base and base[name]) and name ~= "_ctor"
        if is_own and not name:find("^__") and not name:find("^is_") then names[#names + 1] = name end
    end
    table.sort(names)
    local kind = base and ('base = "%s", '):format(modules[base]) or not export.is_a and "functions = true, " or ""
    local head = ("    %s = { %s"):format(write.key(module), kind)
    local line = ('%s"%s" },'):format(head, table.concat(names, " "))
    Lab.out(#line <= 120 and line or head .. "[[\n" .. write.wrap(names, "        ") .. "\n    ]] },")
end
Lab.out("}")
