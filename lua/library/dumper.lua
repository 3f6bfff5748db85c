local LINE_WIDTH = 80
local KEYWORDS = table.invert(string.split(
    "and break do else elseif end false for function if in local nil not or repeat return then true until while", " "))

local function by_type_then_value(a, b)
    if type(a) ~= type(b) then return type(a) < type(b) end
    if type(a) == "number" or type(a) == "string" then return a < b end
    return tostring(a) < tostring(b)
end

local function lay_out(items, indent)
    local line = table.concat(items, ", ")
    if #line <= LINE_WIDTH then return "{ " .. line .. " }" end
    local inner = "\n  " .. indent
    return "{" .. inner .. table.concat(items, "," .. inner) .. " \n" .. indent .. "}"
end

local function dump(value, indent, open)
    local kind = type(value)
    if kind == "string" then return ("%q"):format(value) end
    if kind == "number" or kind == "boolean" or kind == "nil" then return tostring(value) end
    if kind == "function" then require("dstlab/host").unsupported("feature", "DataDumper of a function") end
    if kind ~= "table" then error("Cannot dump " .. kind .. " (" .. tostring(value) .. ")", 0) end
    if open[value] then error("Cannot dump a table that contains itself", 0) end

    open[value] = true
    local items, position, inner = {}, 0, indent and indent .. "  "
    for _, key in sorted_pairs(value, by_type_then_value) do
        local item = value[key]
        local label = ""
        if key == position + 1 then
            position = key
        elseif type(key) == "string" and key:find("^[%a_][%w_]*$") and not KEYWORDS[key] then
            label = key .. "="
        else
            label = "[" .. dump(key, inner, open) .. "]="
        end
        items[#items + 1] = label .. dump(item, inner, open)
    end
    open[value] = nil
    return indent and lay_out(items, indent) or "{" .. table.concat(items, ",") .. "}"
end

---Writes plain data as Lua source. As in the game, infinite numbers come out as names that do not read back.
---@param value any
---@param varname? string what to assign it to; the source returns it by default
---@param fastmode? boolean no layout
---@param ident? integer depth of indentation
---@return string
function DataDumper(value, varname, fastmode, ident)
    local prefix = varname == nil and "return " or varname:find("^[%a_][%w_]*$") and varname .. " = " or varname
    return prefix .. dump(value, not fastmode and ("  "):rep(ident or 0) or nil, {})
end

---@type fun(value: table): string
function fastdump(value)
    assert(type(value) == "table", "fastdump takes a table")
    return DataDumper(value, nil, true)
end
