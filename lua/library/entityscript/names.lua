local EntityScript = {}

---@param name string
function EntityScript:SetPrefabName(name)
    self.prefab = name
    self.entity:SetPrefabName(name)
    self.name = self.name or STRINGS.NAMES[name:upper()] or "MISSING NAME"
end

---Borrows another prefab's name and descriptions.
---@param nameoverride? string
function EntityScript:SetPrefabNameOverride(nameoverride)
    self.nameoverride = nameoverride
end

---@return string?
function EntityScript:GetBasicDisplayName()
    return self.displaynamefn and self:displaynamefn()
        or self.nameoverride and STRINGS.NAMES[self.nameoverride:upper()]
        or self.name
end

local WET_KIND_BY_SLOT = { hands = "TOOL", head = "CLOTHING", body = "CLOTHING" }

local function has_tag_for(inst, prefix, types, suffix)
    for _, kind in pairs(types) do
        if inst:HasTag(prefix .. kind .. suffix) then return true end
    end
end

local function wet_adjective(inst)
    local equippable = inst.replica.equippable
    local kind = equippable and WET_KIND_BY_SLOT[equippable:EquipSlot()]
        or has_tag_for(inst, "edible_", FOODTYPE, "") and "FOOD"
        or has_tag_for(inst, "", FUELTYPE, "_fuel") and "FUEL"
    return inst.wet_prefix or kind and STRINGS.WET_PREFIX[kind]
end

-- Innermost first. Only the plain word for wet leaves room for another.
local function adjectives_of(inst)
    local wet = not inst.no_wet_prefix and (inst.always_wet_prefix or inst:GetIsWet())
    local sole = inst:HasTag("smolder") and STRINGS.SMOLDERINGITEM or inst:HasTag("diseased") and STRINGS.DISEASEDITEM
        or inst:HasTag("rotten") and STRINGS.UI.HUD.SPOILED or inst:HasTag("withered") and STRINGS.WITHEREDITEM
        or inst:HasTag("waxedplant") and STRINGS.WAXEDPLANT or wet and wet_adjective(inst)
    if sole then return { sole } end
    local words = { wet and STRINGS.WET_PREFIX.GENERIC or nil }
    words[#words + 1] = inst:HasTag("broken") and STRINGS.BROKENITEM
        or inst:HasTag("deadcreature") and STRINGS.DEADCREATURE or nil
    return words
end

---@return string?
function EntityScript:GetAdjectivedName()
    local name = self:GetBasicDisplayName()
    for _, adjective in ipairs(self:HasTag("player") and {} or adjectives_of(self)) do
        name = ConstructAdjectivedName(self, name, adjective)
    end
    return name
end

---@return string?
function EntityScript:GetDisplayName()
    local name = self:GetAdjectivedName()
    local detail = self.prefab and STRINGS.NAME_DETAIL_EXTENTION[self.prefab:upper()]
    return detail and name .. "\n" .. detail or name
end

---The word for how fresh a food is, or how hungry a caged animal.
---@return string?
function EntityScript:GetAdjective()
    if self.displayadjectivefn then return self:displayadjectivefn() end
    local words, stale, spoiled = STRINGS.UI.HUD, self:HasTag("stale"), self:HasTag("spoiled")
    if self:HasTag("critter") then
        for trait in pairs(TUNING.CRITTER_TRAITS) do
            if self:HasTag("trait_" .. trait) then return words.CRITTER_TRAITS[trait] end
        end
        return nil
    elseif self:HasTag("small_livestock") then
        return not self:HasTag("sickness") and (stale and words.HUNGRY or spoiled and words.STARVING) or nil
    end
    if self:HasTag("frozen") then return (stale or spoiled) and words.STALE_FROZEN or nil end
    return stale and words.STALE or spoiled and words.SPOILED or nil
end

---@return string
function EntityScript:GetDebugString()
    if not self:IsValid() then return tostring(self) .. " has been removed" end
    local lines = {
        ("%s, made %.2fs ago"):format(tostring(self), self:GetTimeAlive()),
        "about to do: " .. tostring(self.bufferedaction),
    }
    if self.sg then lines[#lines + 1] = "stategraph: " .. tostring(self.sg) end
    for name, component in orderedPairs(self.components) do
        local text = component.GetDebugString and component:GetDebugString()
        if text then lines[#lines + 1] = name .. ": " .. text end
    end
    return table.concat(lines, "\n") .. "\n"
end

return EntityScript
