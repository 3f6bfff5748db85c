-- Each kind of sight: its method suffix, its field, and the tag on equipment that grants it.
local SIGHTS = {
    { "NightVision", "nightvision", "nightvision" },
    { "GoggleVision", "gogglevision", "goggles" },
    { "NutrientsVision", "nutrientsvision", "nutrientsvision" },
    { "ScrapMonoleVision", "scrapmonolevision", "scrapmonolevision" },
    { "InspectaclesVision", "inspectaclesvision", "inspectaclesvision" },
    { "RoseGlassesVision", "roseglassesvision", "roseglassesvision" },
}

--- Sets one of the two flags behind a sight, and announces it if the sight itself changes.
local function set_flag(self, sight, flag, value)
    local has = self["Has" .. sight[1]]
    local before = has(self)
    self[flag] = value == true
    if has(self) == before then return end
    if sight[2] == "nightvision" then
        self:UpdateCCTable()
        self.inst:PushEvent("nightvision", not before)
    else
        self.inst:PushEvent(sight[2], { enabled = not before })
    end
end

--- What a player can see, and in which colours.
---@class PlayerVision
local PlayerVision = Class(function(self, inst)
    self.inst, self.ghostvision, self.nightmarevision = inst, false, false
    self.forcednightvisionstack = {}
    for _, sight in ipairs(SIGHTS) do self[sight[2]], self["force" .. sight[2]] = false, false end
    local function read_equipment()
        local inventory = inst.replica.inventory
        for _, sight in ipairs(SIGHTS) do set_flag(self, sight, sight[2], inventory:EquipHasTag(sight[3])) end
    end
    inst:ListenForEvent("equip", read_equipment)
    inst:ListenForEvent("unequip", read_equipment)
end)

for _, sight in ipairs(SIGHTS) do
    local name, field = sight[1], sight[2]
    PlayerVision["Has" .. name] = function(self) return self[field] or self["force" .. field] end
    PlayerVision["Force" .. name:gsub("Nutrients", "Nutrient")] = function(self, force)
        set_flag(self, sight, "force" .. field, force)
    end
end

function PlayerVision:HasGhostVision() return self.ghostvision end
function PlayerVision:HasNightmareVision() return self.nightmarevision end
function PlayerVision:GetCCTable() return self.currentcctable end
function PlayerVision:GetCCPhaseFn() return self.currentccphasefn end
function PlayerVision:GetNightVisionAmbientOverrides() return self.nightvision_ambient_overrides end

function PlayerVision:UpdateCCTable()
    if self.currentcctable == self.overridecctable then return end
    self.currentcctable = self.overridecctable
    self.inst:PushEvent("ccoverrides", self.currentcctable)
end

function PlayerVision:SetCustomCCTable(cctable, blend)
    self.overridecctable, self.blendcctable = cctable, blend
    self:UpdateCCTable()
end

local function toggle(self, field, enabled)
    if self[field] == enabled then return end
    self[field] = enabled
    self.inst:PushEvent(field, enabled)
end

function PlayerVision:SetGhostVision(enabled) toggle(self, "ghostvision", enabled == true) end
function PlayerVision:SetNightmareVision(enabled) toggle(self, "nightmarevision", enabled == true) end

function PlayerVision:SetForcedNightVisionAmbientOverrides(ambienttable)
    self.nightvision_ambient_overrides = ambienttable
    self.inst:PushEvent("nightvisionambientoverrides", ambienttable)
end

local function withdraw(self, source)
    local stack = self.forcednightvisionstack
    for i = #stack, 1, -1 do
        if stack[i].source == source then table.remove(stack, i) end
    end
end

local function apply_strongest(self)
    local best
    for _, entry in ipairs(self.forcednightvisionstack) do
        if best == nil or entry.priority >= best.priority then best = entry end
    end
    self:ForceNightVision(best ~= nil)
    self:SetCustomCCTable(best and best.cctable, best and best.blend)
    self:SetForcedNightVisionAmbientOverrides(best and best.ambienttable)
end

function PlayerVision:PushForcedNightVision(source, priority, customcctable, blend, customambienttable)
    withdraw(self, source)
    table.insert(self.forcednightvisionstack, {
        source = source, priority = priority or 0, cctable = customcctable, blend = blend,
        ambienttable = customambienttable,
    })
    apply_strongest(self)
end

function PlayerVision:PopForcedNightVision(source)
    withdraw(self, source)
    apply_strongest(self)
end

return PlayerVision
