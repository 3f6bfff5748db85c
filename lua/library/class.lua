local getmetatable, setmetatable, rawget, rawset, pairs = getmetatable, setmetatable, rawget, rawset, pairs

---Each class, with the members that it inherited.
ClassRegistry = {}

-- An instance keeps each property in `_[name]` as { value, setter }. Mods reach in there, so the layout is fixed.
local VALUE, SETTER = 1, 2

local function read_property(self, key)
    local slot = rawget(self, "_")[key]
    if slot then return slot[VALUE] end
    return getmetatable(self)[key]
end

local function write_property(self, key, value)
    local slot = rawget(self, "_")[key]
    if not slot then
        rawset(self, key, value)
        return
    end
    local previous = slot[VALUE]
    slot[VALUE] = value
    slot[SETTER](self, value, previous)
end

local function attach_setter(self, key, setter)
    local slots = assert(rawget(self, "_"), "'" .. tostring(key) .. "' cannot be a property: its class has none")
    slots[key] = slots[key] or { self[key] }
    slots[key][SETTER] = setter
    rawset(self, key, nil)
end

---@param t table an instance of a class that has properties
---@param k string
function makereadonly(t, k)
    attach_setter(t, k, function(_, value, previous)
        if value ~= previous then error("'" .. tostring(k) .. "' is read-only, and cannot be assigned", 3) end
    end)
end

---@param t table an instance of a class that has properties
---@param k string
---@param fn fun(self: table, value: any, previous: any)
function addsetter(t, k, fn)
    attach_setter(t, k, fn)
end

---Turns a property back into a plain field.
---@param t table
---@param k string
function removesetter(t, k)
    local slots = rawget(t, "_")
    local slot = slots and slots[k]
    if not slot then return end
    slots[k] = nil
    rawset(t, k, slot[VALUE])
end

local function is_a(self, ancestor)
    local class = getmetatable(self)
    while class and class ~= ancestor do
        class = class._base
    end
    return class ~= nil
end

local function is_class(self)
    return rawget(self, "is_instance") ~= nil
end

local function construct_plain(class, ...)
    local instance = setmetatable({}, class)
    if class._ctor then class._ctor(instance, ...) end
    return instance
end

local function constructor_with(props)
    return function(class, ...)
        local slots = {}
        for key, setter in pairs(props) do
            slots[key] = { nil, setter }
        end
        local instance = setmetatable({ _ = slots }, class)
        if class._ctor then class._ctor(instance, ...) end
        return instance
    end
end

---Makes a class; calling it makes an instance. Members of `base` are copied, so later changes to it are not seen.
---@param base? table|function the parent class, or the constructor when there is none
---@param _ctor? function
---@param props? table<string, fun(self: table, value: any, previous: any)> called on every assignment to the field
---@return table
function Class(base, _ctor, props)
    local class, inherited = {}, {}
    if type(base) == "table" then
        for key, member in pairs(base) do
            class[key], inherited[key] = member, member
        end
        class._base = base
    elseif type(base) == "function" then
        _ctor = _ctor or base
    end
    class._ctor, class.is_a, class.is_class = _ctor, is_a, is_class
    class.is_instance = function(obj) return type(obj) == "table" and is_a(obj, class) end
    if props then
        class.__index, class.__newindex = read_property, write_property
    else
        class.__index = class
    end
    ClassRegistry[class] = inherited
    return setmetatable(class, { __call = props and constructor_with(props) or construct_plain })
end

---@param mt table
function ReloadedClass(mt)
    ClassRegistry[mt] = nil
end
