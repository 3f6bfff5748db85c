local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function percent_changed(inst, data)
    local forge = inst.components.forgerepairable
    if forge and data.percent then forge:SetRepairable(data.percent < 1) end
    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    if owner and inst.components.armor and data.percent and data.percent <= 0 then
        owner:PushEvent("armorbroke", { armor = inst })
    end
end

---@class Armor
---@field absorb_percent number
---@field tags string[]? if set, it protects only against attackers or weapons with one of these
local Armor = Class(function(self, inst)
    self.inst = inst
    self.condition, self.maxcondition = 100, 100
    self.conditionlossmultipliers = SourceModifierList(inst)
    inst:ListenForEvent("percentusedchange", percent_changed)
end)

Kit.setters(Armor, { SetOnFinished = "onfinished", SetTags = "tags", SetAbsorption = "absorb_percent" })

function Armor:SetKeepOnFinished(keep) self.keeponfinished = keep ~= false end

function Armor:InitCondition(amount, absorb_percent)
    self.condition, self.maxcondition, self.absorb_percent = amount, amount, absorb_percent
end

function Armor:InitIndestructible(absorb_percent) self.absorb_percent, self.indestructible = absorb_percent, true end
function Armor:IsIndestructible() return self.indestructible == true end
function Armor:IsDamaged() return self.condition < self.maxcondition end
function Armor:GetPercent() return self.condition / self.maxcondition end
function Armor:SetPercent(amount) self:SetCondition(self.maxcondition * amount) end

function Armor:AddWeakness(tag, bonus_damage)
    if bonus_damage <= 0 then return self:RemoveWeakness(tag) end
    self.weakness = self.weakness or {}
    self.weakness[tag] = bonus_damage
end

function Armor:RemoveWeakness(tag)
    if self.weakness == nil then return end
    self.weakness[tag] = nil
    if next(self.weakness) == nil then self.weakness = nil end
end

---@param amount number at zero or below the armour breaks
function Armor:SetCondition(amount)
    if self:IsIndestructible() then return end
    self.condition = math.min(amount, self.maxcondition)
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
    if self.condition > 0 then return end
    self.condition = 0
    Kit.call(self.onfinished, self.inst)
    if not self.keeponfinished then self.inst:Remove() end
end

local function either_has(tag, attacker, weapon)
    return attacker ~= nil and attacker:HasTag(tag) or weapon ~= nil and weapon:HasTag(tag)
end

---@return boolean
function Armor:CanResist(attacker, weapon)
    for _, tag in ipairs(attacker and self.tags or {}) do
        if either_has(tag, attacker, weapon) then return true end
    end
    return self.tags == nil
end

---@return number?
function Armor:GetAbsorption(attacker, weapon)
    return self:CanResist(attacker, weapon) and self.absorb_percent or nil
end

---@return number wear the extra wear from the worst weakness that applies
function Armor:GetBonusDamage(attacker, weapon)
    local worst = 0
    for tag, bonus in pairs(attacker and self.weakness or {}) do
        if either_has(tag, attacker, weapon) then worst = math.max(worst, bonus) end
    end
    return worst
end

function Armor:TakeDamage(damage_amount)
    local wear = damage_amount * self.conditionlossmultipliers:Get()
    self:SetCondition(self.condition - wear)
    Kit.call(self.ontakedamage, self.inst, wear)
    self.inst:PushEvent("armordamaged", wear)
end

function Armor:Repair(amount)
    self:SetCondition(self.condition + amount)
    Kit.call(self.onrepair, self.inst, amount)
end

function Armor:OnSave() return self.condition ~= self.maxcondition and { condition = self.condition } or nil end

function Armor:OnLoad(data)
    if data.condition then self:SetCondition(data.condition) end
end

function Armor:GetDebugString() return self.condition .. "/" .. self.maxcondition end

return Armor
