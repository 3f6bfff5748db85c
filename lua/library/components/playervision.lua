-- Each kind of sight: its method suffix, its field, and the tag on equipment that grants it.
local SIGHTS = {
    { "NightVision", "nightvision", "nightvision" },
    { "GoggleVision", "gogglevision", "goggles" },
    { "NutrientsVision", "nutrientsvision", "nutrientsvision" },
    { "ScrapMonoleVision", "scrapmonolevision", "scrapmonolevision" },
    { "InspectaclesVision", "inspectaclesvision", "inspectaclesvision" },
    { "RoseGlassesVision", "roseglassesvision", "roseglassesvision" },
}

local function cube(name) return "images/colour_cubes/" .. name .. "_cc.tex" end
local function cubes(bright, dark)
    return { day = cube(bright), full_moon = cube(bright), dusk = cube(dark), night = cube(dark) }
end

local NIGHT_CUBES, GHOST_CUBES = cubes("mole_vision_off", "mole_vision_on"), cubes("ghost", "ghost")
local NIGHTMARE_CUBES =
    { calm = cube("ruins_dark"), warn = cube("ruins_dim"), wild = cube("ruins_light"), dawn = cube("ruins_dim") }
local QUICK_BLEND = { blendtime = 0.25, events = {} }
local NIGHTMARE_BLEND =
    { blendtime = 8, events = { "nightmarephasechanged" }, fn = function() return TheWorld.state.nightmarephase end }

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

function PlayerVision:ForceNutrientVision(force) self.forcenutrientsvision = force == true end

-- In the game these two cannot be forced on, and forcing them off is always announced.
for name, field in pairs({ Inspectacles = "inspectaclesvision", RoseGlasses = "roseglassesvision" }) do
    PlayerVision["Force" .. name .. "Vision"] = function(self, force)
        if not force then self.inst:PushEvent(field, { enabled = self[field] }) end
    end
end

function PlayerVision:HasGhostVision() return self.ghostvision end
function PlayerVision:HasNightmareVision() return self.nightmarevision end
function PlayerVision:GetCCTable() return self.currentcctable end
function PlayerVision:GetCCPhaseFn() return self.currentccphasefn end
function PlayerVision:GetNightVisionAmbientOverrides() return self.forcednightvisionambienttable end

function PlayerVision:UpdateCCTable()
    local cctable = self.ghostvision and GHOST_CUBES or self.overridecctable
        or self:HasNightVision() and NIGHT_CUBES or self.nightmarevision and NIGHTMARE_CUBES or nil
    if self.currentcctable == cctable then return end
    self.currentcctable = cctable
    self.currentccphasefn = cctable == NIGHTMARE_CUBES and NIGHTMARE_BLEND
        or cctable and (cctable == NIGHT_CUBES or self.blendcctable) and QUICK_BLEND or nil
    self.inst:PushEvent("ccoverrides", cctable)
    self.inst:PushEvent("ccphasefn", self.currentccphasefn)
end

function PlayerVision:SetCustomCCTable(cctable, blend)
    if cctable == self.overridecctable then return end
    self.overridecctable, self.blendcctable = cctable, blend
    self:UpdateCCTable()
end

local function toggle(self, field, enabled)
    if self[field] == enabled then return end
    self[field] = enabled
    self:UpdateCCTable()
    self.inst:PushEvent(field, enabled)
end

function PlayerVision:SetGhostVision(enabled) toggle(self, "ghostvision", enabled == true) end
function PlayerVision:SetNightmareVision(enabled) toggle(self, "nightmarevision", enabled == true) end

function PlayerVision:SetForcedNightVisionAmbientOverrides(ambienttable)
    if self.forcednightvisionambienttable == ambienttable then return end
    self.forcednightvisionambienttable = ambienttable
    self.inst:PushEvent("nightvisionambientoverrides", ambienttable)
end

local function withdraw(self, source)
    local stack = self.forcednightvisionstack
    for i = #stack, 1, -1 do
        if stack[i].source == source then return table.remove(stack, i) end
    end
end

local function apply_strongest(self)
    local best
    for _, entry in ipairs(self.forcednightvisionstack) do
        if best == nil or entry.priority >= best.priority then best = entry end
    end
    if best then self:ForceNightVision(true) end
    self:SetForcedNightVisionAmbientOverrides(best and best.ambienttable)
    self:SetCustomCCTable(best and best.cctable, best and best.blend)
    if not best then self:ForceNightVision(false) end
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
    if withdraw(self, source) then apply_strongest(self) end
end

return PlayerVision
