local Kit = require("util/componentkit")

---A value combined from modifiers that sources add under keys. An entity's modifiers go when it does.
---@class SourceModifierList
SourceModifierList = Class(function(self, inst, base_value, fn, dirtycb)
    if base_value == nil then base_value = 1 end
    self.inst = inst
    self._modifiers = {}
    self._base, self._modifier = base_value, base_value
    self._fn = fn or SourceModifierList.multiply
    self._dirtycb = dirtycb
end)

function SourceModifierList.multiply(a, b) return a * b end
function SourceModifierList.additive(a, b) return a + b end
function SourceModifierList.boolean(a, b) return a or b end

local function fold(self, total, entry, key)
    for name, value in pairs(entry.modifiers) do
        if key == nil or name == key then total = self._fn(total, value) end
    end
    return total
end

local function fold_all(self, key)
    local total = self._base
    for _, entry in pairs(self._modifiers) do total = fold(self, total, entry, key) end
    return total
end

local function forget(self, source)
    local onremove = self._modifiers[source].onremove
    if onremove then self.inst:RemoveEventCallback("onremove", onremove, source) end
    self._modifiers[source] = nil
end

function SourceModifierList:Get() return self._modifier end
function SourceModifierList:IsEmpty() return next(self._modifiers) == nil end
function SourceModifierList:HasAnyModifiers() return next(self._modifiers) ~= nil end

function SourceModifierList:RecalculateModifier()
    self._modifier = fold_all(self)
    Kit.call(self._dirtycb, self.inst, self._modifier)
end

---@param source any an entity or a name
---@param m number|boolean|nil nil or the base value removes the modifier
---@param key? string
function SourceModifierList:SetModifier(source, m, key)
    if source == nil then return end
    key = key or "key"
    if m == nil or m == self._base then return self:RemoveModifier(source, key) end
    local entry = self._modifiers[source]
    if not entry then
        entry = { modifiers = {} }
        self._modifiers[source] = entry
        if Kit.is_entity(source) then
            entry.onremove = function()
                self._modifiers[source] = nil
                self:RecalculateModifier()
            end
            self.inst:ListenForEvent("onremove", entry.onremove, source)
        end
    end
    if entry.modifiers[key] ~= m then
        entry.modifiers[key] = m
        self:RecalculateModifier()
    end
end

---@param key? string without it, all of the source's modifiers go
function SourceModifierList:RemoveModifier(source, key)
    local entry = self._modifiers[source]
    if not entry then return end
    if key ~= nil then entry.modifiers[key] = nil end
    if key == nil or next(entry.modifiers) == nil then forget(self, source) end
    self:RecalculateModifier()
end

function SourceModifierList:Reset()
    for source in pairs(self._modifiers) do forget(self, source) end
    self:RecalculateModifier()
end

function SourceModifierList:CalculateModifierFromSource(source, key)
    local entry = self._modifiers[source]
    if not entry then return self._base end
    return fold(self, self._base, entry, key)
end

function SourceModifierList:CalculateModifierFromKey(key)
    if key == nil then return self._base end
    return fold_all(self, key)
end

function SourceModifierList:HasModifier(source, key)
    local entry = self._modifiers[source]
    return entry ~= nil and entry.modifiers[key or "key"] ~= nil
end

return SourceModifierList
