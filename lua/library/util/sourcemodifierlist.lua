local Kit = require("util/componentkit")

---One value, combined from the modifiers that sources hold under keys. An entity's go when it is removed.
---@class SourceModifierList
---@field _modifiers table<any, { modifiers: table, onremove?: function }> by source
---@overload fun(inst: table, base_value?: any, fn?: function, dirtycb?: function): SourceModifierList
SourceModifierList = Class(function(self, inst, base_value, fn, dirtycb)
    if base_value == nil then base_value = 1 end
    self.inst, self._base, self._modifier, self._modifiers = inst, base_value, base_value, {}
    self._fn, self._dirtycb = fn or SourceModifierList.multiply, dirtycb
end)

function SourceModifierList.multiply(a, b) return a * b end
function SourceModifierList.additive(a, b) return a + b end
function SourceModifierList.boolean(a, b) return a or b end

---@return any
function SourceModifierList:Get() return self._modifier end
---@return boolean
function SourceModifierList:IsEmpty() return next(self._modifiers) == nil end
---@return boolean
function SourceModifierList:HasAnyModifiers() return not self:IsEmpty() end

local function fold(self, value, entry)
    for _, modifier in pairs(entry.modifiers) do value = self._fn(value, modifier) end
    return value
end

local function stored(self, source, key)
    local entry = self._modifiers[source]
    return entry and entry.modifiers[key]
end

function SourceModifierList:RecalculateModifier()
    local value = self._base
    for _, entry in pairs(self._modifiers) do value = fold(self, value, entry) end
    self._modifier = value
    Kit.call(self._dirtycb, self.inst, value)
end

local function enrol(self, source)
    local entry = { modifiers = {} }
    if Kit.is_entity(source) then
        function entry.onremove() self:RemoveModifier(source) end
        self.inst:ListenForEvent("onremove", entry.onremove, source)
    end
    self._modifiers[source] = entry
    return entry
end

---@param m any nil, or the base value, removes the key
---@param key? any "key" by default
function SourceModifierList:SetModifier(source, m, key)
    if key == nil then key = "key" end
    if source == nil then return end
    if m == nil or m == self._base then return self:RemoveModifier(source, key) end
    if m == stored(self, source, key) then return end
    local entry = self._modifiers[source] or enrol(self, source)
    entry.modifiers[key] = m
    self:RecalculateModifier()
end

---@param key? any all of the source's by default
function SourceModifierList:RemoveModifier(source, key)
    local entry = self._modifiers[source]
    if not entry then return end
    if key ~= nil then entry.modifiers[key] = nil end
    if key == nil or next(entry.modifiers) == nil then
        self._modifiers[source] = nil
        if entry.onremove then self.inst:RemoveEventCallback("onremove", entry.onremove, source) end
    end
    self:RecalculateModifier()
end

---@param key any has no default here
---@return boolean
function SourceModifierList:HasModifier(source, key) return stored(self, source, key) ~= nil end

---@param key? any with one, the stored value is given as it is, not combined with the base
function SourceModifierList:CalculateModifierFromSource(source, key)
    local entry, value = self._modifiers[source], stored(self, source, key)
    if entry and key == nil then return fold(self, self._base, entry) end
    if value == nil then return self._base end
    return value
end

function SourceModifierList:CalculateModifierFromKey(key)
    local value = self._base
    for _, entry in pairs(self._modifiers) do
        if entry.modifiers[key] ~= nil then value = self._fn(value, entry.modifiers[key]) end
    end
    return value
end

---Always fails, as it does in the game.
function SourceModifierList:Reset()
    error("SourceModifierList:Reset crashes in the game (build 714014): remove each source with RemoveModifier", 2)
end

return SourceModifierList
