---@class LocoMotor
local LocoMotor = {}

---@return number
function LocoMotor:GetWalkSpeed()
    return self.walkspeed * self:GetSpeedMultiplier()
end

---@return number
function LocoMotor:GetRunSpeed()
    return self:RunSpeed() * self:GetSpeedMultiplier()
end

local function product_of(multipliers)
    local product = 1
    for _, multiplier in pairs(multipliers) do
        product = product * multiplier
    end
    return product
end

---@param sources table<any, { multipliers: table<string, number> }>
---@return number
function LocoMotor:RecalculateExternalSpeedMultiplier(sources)
    local product = 1
    for _, entry in pairs(sources) do
        product = product * product_of(entry.multipliers)
    end
    return product
end

local function refresh(self)
    self.externalspeedmultiplier = self:RecalculateExternalSpeedMultiplier(self._externalspeedmultipliers)
end

--- Scales speed until the multiplier is removed, or its source is.
---@param source table an entity
---@param key string
---@param m? number nil or 1 removes it
function LocoMotor:SetExternalSpeedMultiplier(source, key, m)
    if key == nil then return end
    if m == nil or m == 1 then return self:RemoveExternalSpeedMultiplier(source, key) end
    local sources = self._externalspeedmultipliers
    if sources[source] == nil then
        local function forget()
            sources[source] = nil
            refresh(self)
        end
        sources[source] = { multipliers = {}, onremove = forget }
        self.inst:ListenForEvent("onremove", forget, source)
    end
    sources[source].multipliers[key] = m
    refresh(self)
end

---@param source table
---@param key? string nil removes all of the source's multipliers
function LocoMotor:RemoveExternalSpeedMultiplier(source, key)
    local entry = self._externalspeedmultipliers[source]
    if entry == nil then return end
    if key ~= nil then entry.multipliers[key] = nil end
    if key == nil or next(entry.multipliers) == nil then
        self.inst:RemoveEventCallback("onremove", entry.onremove, source)
        self._externalspeedmultipliers[source] = nil
    end
    refresh(self)
end

---@param source table
---@param key? string nil gives the product of the source's multipliers
---@return number
function LocoMotor:GetExternalSpeedMultiplier(source, key)
    local entry = self._externalspeedmultipliers[source]
    if entry == nil then return 1 end
    return key == nil and product_of(entry.multipliers) or entry.multipliers[key] or 1
end

--- A multiplier that only a predicting client applies.
---@param source any
---@param key string
---@param m number
function LocoMotor:SetPredictExternalSpeedMultiplier(source, key, m)
    self.predictexternalspeedmultiplier = self.predictexternalspeedmultiplier
        or require("util/sourcemodifierlist")(self.inst)
    self.predictexternalspeedmultiplier:SetModifier(source, m, key)
end

---@param source any
---@param key? string
function LocoMotor:RemovePredictExternalSpeedMultiplier(source, key)
    if self.predictexternalspeedmultiplier then self.predictexternalspeedmultiplier:RemoveModifier(source, key) end
end

--- The missing letter in the name is the game's.
---@return number product of them all
function LocoMotor:GetPredictExternalSpeedMultipler(source, key)
    return self.predictexternalspeedmultiplier and self.predictexternalspeedmultiplier:Get() or 1
end

return LocoMotor
