--- Hair that grows by the day, keeps the cold out and can be shaved.
---@class Beard
local Beard = Class(function(self, inst)
    self.inst = inst
    self.daysgrowth, self.daysgrowthaccumulator, self.bits, self.insulation_factor = 0, 0, 0, 1
    self.callbacks = {}
    inst:AddTag("bearded")
    inst:ListenForEvent("ms_respawnedfromghost", function() self:Reset() end)
    self:EnableGrowth(true)
end)

local function run_callback(self, day)
    if self.callbacks[day] ~= nil then self.callbacks[day](self.inst, self.skinname) end
end

local function regrow(self)
    for day = 0, self.daysgrowth do run_callback(self, day) end
end

local function grow(self)
    if self.pause then return end
    self.daysgrowth = self.daysgrowth + 1
    run_callback(self, self.daysgrowth)
end

function Beard:EnableGrowth(enable)
    if (self.isgrowing or false) == enable then return end
    self.isgrowing = enable or nil
    self[enable and "WatchWorldState" or "StopWatchingWorldState"](self, "cycles", grow)
end

function Beard:OnRemoveFromEntity()
    self:EnableGrowth(false)
    self.inst:RemoveTag("bearded")
end

function Beard:AddCallback(day, cb) self.callbacks[day] = cb end
function Beard:GetInsulation()
    assert(self.inst.components.skilltreeupdater, "a beard insulates only what has a skilltreeupdater")
    return self.bits * TUNING.INSULATION_PER_BEARD_BIT * self.insulation_factor
end

function Beard:GetDebugString() return ("%d bits after %d days"):format(self.bits, self.daysgrowth) end

function Beard:ShouldTryToShave(who, withwhat)
    if self.bits == 0 then return false, "NOBITS" end
    if self.canshavetest ~= nil then return self.canshavetest(self.inst, who) end
    return true
end

--- Goes back one stage of growth.
local function trim(self)
    local stages = {}
    for day = 0, self.daysgrowth do stages[#stages + 1] = self.callbacks[day] and day end
    if #stages < 2 then return self:Reset() end
    self.daysgrowth = stages[#stages - 1]
    run_callback(self, self.daysgrowth)
end

function Beard:Shave(who, withwhat)
    local allowed, reason = self:ShouldTryToShave(who, withwhat)
    if not allowed then return false, reason end
    local before = self.bits
    trim(self)
    for _ = 1, self.prize ~= nil and before - self.bits or 0 do
        SpawnPrefab(self.prize).Transform:SetPosition(self.inst.Transform:GetWorldPosition())
    end
    if who == self.inst and who.components.sanity ~= nil then who.components.sanity:DoDelta(TUNING.SANITY_SMALL) end
    self.inst:PushEvent("shaved")
    return true
end

function Beard:Reset()
    self.daysgrowth, self.daysgrowthaccumulator, self.bits = 0, 0, 0
    if self.onreset ~= nil then self.onreset(self.inst) end
end

function Beard:SetSkin(skinname)
    self.skinname = skinname
    regrow(self)
end

function Beard:GetBeardSkinAndLength()
    local length = 0
    for day in pairs(self.callbacks) do
        if day <= self.daysgrowth then length = length + 1 end
    end
    if length > 0 then return self.skinname, length end
end

function Beard:OnSave()
    return {
        growth = self.daysgrowth, growthaccumulator = self.daysgrowthaccumulator, bits = self.bits,
        skinname = self.skinname,
    }
end

function Beard:OnLoad(data)
    self.daysgrowth, self.bits = data.growth or self.daysgrowth, data.bits or self.bits
    self.daysgrowthaccumulator = data.growthaccumulator or self.daysgrowthaccumulator
    self.skinname = data.skinname or self.skinname
    regrow(self)
end

return Beard
