local Kit = require("util/componentkit")
local Host = require("dstlab/host")

local SOIL_TAGS = { "infertile", "fertile", "fullfertile" }

local function soil_tag(self)
    if not (self.isempty and self.cycles_left and self.max_cycles_left) then return nil end
    return not self:IsFertile() and "infertile" or self:IsFullFertile() and "fullfertile" or "fertile"
end

local function refresh_tags(self)
    for _, tag in ipairs(SOIL_TAGS) do self.inst:AddOrRemoveTag(tag, tag == soil_tag(self)) end
end

local function show_fertility(self) Kit.call(self.setfertility, self.inst, self:GetFertilePercent()) end

local function needs_crops() Host.unsupported("prefab", "plant_normal") end

local function become_empty(self)
    self.isempty = true
    self.inst:RemoveTag("NOCLICK")
end

---The soil of an old farm plot.
---@class Grower
---@field cycles_left number harvests until it needs fertilizer
local Grower = Class(function(self, inst)
    self.inst = inst
    self.crops, self.croppoints = {}, {}
    self.level, self.growrate = 1, 1
    self.cycles_left, self.max_cycles_left, self.isempty = 1, 6, true
    inst:AddTag("grower")
end, nil, { cycles_left = refresh_tags, max_cycles_left = refresh_tags, isempty = refresh_tags })

Kit.getters(Grower, { IsEmpty = "isempty" })
Grower.OnRemoveFromEntity = Kit.untag(unpack(SOIL_TAGS))

function Grower:IsFertile() return self.cycles_left > 0 end
function Grower:IsFullFertile() return self.cycles_left >= self.max_cycles_left end
function Grower:GetFertilePercent() return self.cycles_left / self.max_cycles_left end
function Grower:GetDebugString() return ("%s of %s cycles"):format(self.cycles_left, self.max_cycles_left) end

---@param item table
---@param doer? table
---@return true
function Grower:Fertilize(item, doer)
    local fertilizer = item.components.fertilizer
    if fertilizer then
        self.cycles_left = self.cycles_left + fertilizer.soil_cycles
        local speaker = doer and doer.SoundEmitter
        if speaker and fertilizer.fertilize_sound then speaker:PlaySound(fertilizer.fertilize_sound) end
    end
    show_fertility(self)
    return true
end

---@param item table
---@return boolean
function Grower:PlantItem(item)
    return item.components.plantable ~= nil and needs_crops()
end

---Taking the last crop uses up a cycle.
---@param crop table
function Grower:RemoveCrop(crop)
    crop:Remove()
    self.crops[crop] = nil
    if next(self.crops) then return end
    become_empty(self)
    self.cycles_left = self.cycles_left - 1
    show_fertility(self)
end

---@param reason? "fire"
function Grower:Reset(reason)
    if reason == "fire" and next(self.crops) then needs_crops() end
    become_empty(self)
    for crop in pairs(self.crops) do crop:Remove() end
    self.crops = {}
end

function Grower:OnSave()
    if next(self.crops) then needs_crops() end
    return { crops = {}, cycles_left = self.cycles_left }
end

function Grower:OnLoad(data)
    if data.crops and next(data.crops) then needs_crops() end
    self.cycles_left = data.cycles_left or self.cycles_left
    show_fertility(self)
end

return Grower
