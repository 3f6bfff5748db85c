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

local CONDITIONS = {
    { tag = "smolder", text = "SMOLDERINGITEM" },
    { tag = "diseased", text = "DISEASEDITEM" },
    { tag = "withered", text = "WITHEREDITEM" },
    { tag = "waxedplant", text = "WAXEDPLANT" },
}
local WET_KIND_BY_SLOT = { hands = "TOOL", head = "CLOTHING", body = "CLOTHING" }

local function has_tag_for(inst, prefix, types, suffix)
    for _, kind in pairs(types) do
        if inst:HasTag(prefix .. kind .. suffix) then return true end
    end
end

local function wet_adjective(inst)
    local equippable = inst.replica.equippable
    local kind = has_tag_for(inst, "edible_", FOODTYPE, "") and "FOOD"
        or equippable and WET_KIND_BY_SLOT[equippable:EquipSlot()]
        or has_tag_for(inst, "", FUELTYPE, "_fuel") and "FUEL"
    return inst.wet_prefix or STRINGS.WET_PREFIX[kind or "GENERIC"]
end

local function condition_of(inst)
    for _, condition in ipairs(CONDITIONS) do
        if inst:HasTag(condition.tag) then return STRINGS[condition.text] end
    end
    if not inst.no_wet_prefix and (inst.always_wet_prefix or inst:GetIsWet()) then return wet_adjective(inst) end
    return inst:HasTag("broken") and STRINGS.BROKENITEM or inst:HasTag("deadcreature") and STRINGS.DEADCREATURE
end

---@return string?
function EntityScript:GetAdjectivedName()
    local name = self:GetBasicDisplayName()
    local adjective = not self:HasTag("player") and condition_of(self)
    return adjective and ConstructAdjectivedName(self, name, adjective) or name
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
    if self:HasTag("small_livestock") then
        return not self:HasTag("sickness") and (stale and words.HUNGRY or spoiled and words.STARVING) or nil
    end
    local suffix = self:HasTag("frozen") and "_FROZEN" or ""
    return stale and words["STALE" .. suffix] or spoiled and words["SPOILED" .. suffix] or nil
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
