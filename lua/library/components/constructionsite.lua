local Kit = require("util/componentkit")

---Collects the materials that CONSTRUCTION_PLANS lists for its prefab.
---@class ConstructionSite
---@field materials table<string, { amount: integer, slot: integer? }>
local ConstructionSite = Class(function(self, inst)
    self.inst = inst
    self.materials, self.builder, self.enabled = {}, nil, true
    inst:AddTag("constructionsite")
end, nil, {
    builder = Kit.replicated("constructionsite", "SetBuilder"),
    enabled = Kit.replicated("constructionsite", "SetEnabled"),
})

local function plan_of(self)
    return CONSTRUCTION_PLANS[self.inst.prefab] or {}
end

local function set_count(self, prefab, amount, slot)
    self.materials[prefab] = amount > 0 and { amount = amount, slot = slot } or nil
    if slot then self.inst.replica.constructionsite:SetSlotCount(slot, amount) end
end

function ConstructionSite:SetConstructionPrefab(prefab) self.constructionprefab = prefab end
function ConstructionSite:SetOnStartConstructionFn(fn) self.onstartconstructionfn = fn end
function ConstructionSite:SetOnStopConstructionFn(fn) self.onstopconstructionfn = fn end
function ConstructionSite:SetOnConstructedFn(fn) self.onconstructedfn = fn end
function ConstructionSite:Enable() self.enabled = true end
---@return boolean
function ConstructionSite:IsEnabled() return self.enabled end
---@return boolean
function ConstructionSite:HasBuilder() return self.builder ~= nil end
---@type fun(self: ConstructionSite, guy: EntityScript?): boolean
function ConstructionSite:IsBuilder(guy) return guy ~= nil and self.builder == guy end

function ConstructionSite:ForceStopConstruction()
    if self.builder then Kit.tell(self.builder, "constructionbuilder", "StopConstruction") end
end
ConstructionSite.OnRemoveFromEntity = ConstructionSite.ForceStopConstruction

function ConstructionSite:Disable()
    self.enabled = false
    self:ForceStopConstruction()
end

---@param doer EntityScript
function ConstructionSite:OnStartConstruction(doer)
    self.builder = doer
    if self.onstartconstructionfn then self.onstartconstructionfn(self.inst, doer) end
end

---@param doer EntityScript
function ConstructionSite:OnStopConstruction(doer)
    self.builder = nil
    if self.onstopconstructionfn then self.onstopconstructionfn(self.inst, doer) end
end

---Takes what it needs of the items, and drops the rest.
---@param doer EntityScript
---@param items EntityScript[]
function ConstructionSite:OnConstruct(doer, items)
    self.builder = nil
    for _, item in ipairs(items) do
        local stack = item.components.stackable
        local spare = self:AddMaterial(item.prefab, stack and stack:StackSize() or 1)
        if spare == 0 then
            item:Remove()
        else
            if stack then stack:SetStackSize(spare) end
            local x, y, z = self.inst.Transform:GetWorldPosition()
            item.components.inventoryitem:RemoveFromOwner(true)
            item.components.inventoryitem:DoDropPhysics(x, y, z, true)
        end
    end
    if self.onconstructedfn then self.onconstructedfn(self.inst, doer) end
end

---@type fun(self: ConstructionSite, prefab: string): integer
function ConstructionSite:GetMaterialCount(prefab)
    return self.materials[prefab] and self.materials[prefab].amount or 0
end

---@type fun(self: ConstructionSite, slot: integer): integer
function ConstructionSite:GetSlotCount(slot)
    local ingredient = plan_of(self)[slot]
    return ingredient and self:GetMaterialCount(ingredient.type) or 0
end

---@param prefab string
---@param count integer
---@return integer spare
function ConstructionSite:AddMaterial(prefab, count)
    for slot, ingredient in ipairs(plan_of(self)) do
        if ingredient.type == prefab then
            local held = self:GetMaterialCount(prefab)
            local taken = math.min(count, ingredient.amount - held)
            set_count(self, prefab, held + taken, slot)
            return count - taken
        end
    end
    return count
end

---@param prefab string
---@param count? integer
---@return integer removed
function ConstructionSite:RemoveMaterial(prefab, count)
    local material = self.materials[prefab]
    if not material then return 0 end
    local removed = math.min(count or 1, material.amount)
    set_count(self, prefab, material.amount - removed, material.slot)
    return removed
end

---@param position? Vector3
function ConstructionSite:DropAllMaterials(position)
    local x, y, z = (position or self.inst:GetPosition()):Get()
    for prefab, material in orderedPairs(self.materials) do
        local left = self:RemoveMaterial(prefab, material.amount)
        while left > 0 do
            local item = SpawnPrefab(prefab)
            local stack = item.components.stackable
            local size = stack and math.min(left, stack.maxsize) or 1
            if stack then stack:SetStackSize(size) end
            item.components.inventoryitem:DoDropPhysics(x, y, z, true)
            left = left - size
        end
    end
end

---@return boolean
function ConstructionSite:IsComplete()
    for _, ingredient in ipairs(plan_of(self)) do
        if self:GetMaterialCount(ingredient.type) < ingredient.amount then return false end
    end
    return true
end

---@param doer EntityScript
function ConstructionSite:ForceCompletion(doer)
    for _, ingredient in ipairs(plan_of(self)) do
        self:AddMaterial(ingredient.type, ingredient.amount)
    end
    self:OnConstruct(doer, {})
end

---@return table?
function ConstructionSite:OnSave()
    local amounts = {}
    for prefab, material in pairs(self.materials) do
        amounts[prefab] = material.amount
    end
    return next(amounts) and { materials = amounts } or nil
end

---@param data table
function ConstructionSite:OnLoad(data)
    for prefab, amount in pairs(data.materials or {}) do
        self:AddMaterial(prefab, amount)
    end
end

return ConstructionSite
