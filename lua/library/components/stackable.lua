local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local LARGEST = 4294967295

---@class Stackable
---@field stacksize integer
---@field maxsize integer one of the TUNING.STACK_SIZE_* values; infinite while the limit is ignored
---@field originalmaxsize integer? the limit that is being ignored
local Stackable = Class(function(self, inst)
    self.inst = inst
    makereadonly(self, "originalmaxsize")
    self.stacksize, self.maxsize = 1, TUNING.STACK_SIZE_MEDITEM
end, nil, {
    stacksize = function(self, size)
        assert(self.inst:IsValid() or not self.inst.components.inventoryitem, "a removed item's stack cannot change")
        self.inst.replica.stackable:SetStackSize(size)
    end,
    maxsize = function(self, maxsize)
        local stored = rawget(self, "_")
        if self.originalmaxsize then stored.originalmaxsize[1], stored.maxsize[1] = maxsize, math.huge end
        self.inst.replica.stackable:SetMaxSize(maxsize)
    end,
})

Kit.setters(Stackable, { SetOnDeStack = "ondestack" })

function Stackable:StackSize() return self.stacksize end
function Stackable:IsStack() return self.stacksize > 1 end
function Stackable:IsFull() return self.stacksize >= self.maxsize end
function Stackable:IsOverStacked() return self.stacksize > (self.originalmaxsize or self.maxsize) end
function Stackable:RoomLeft() return self.maxsize - self.stacksize end

function Stackable:SetIgnoreMaxSize(ignoremaxsize)
    local stored, limit = rawget(self, "_"), self.originalmaxsize or self.maxsize
    stored.originalmaxsize[1] = ignoremaxsize and limit or nil
    stored.maxsize[1] = ignoremaxsize and math.huge or limit
    self.inst.replica.stackable:SetIgnoreMaxSize(ignoremaxsize and true or false)
end

local function resize(self, size, previous, src_pos)
    self.stacksize = math.min(size, LARGEST)
    self.inst:PushEvent("stacksizechange", { stacksize = self.stacksize, oldstacksize = previous, src_pos = src_pos })
end

---@param sz integer
function Stackable:SetStackSize(sz) resize(self, sz, self.stacksize) end

local function copy_condition(from, to)
    if to.perishable then to.perishable.perishremainingtime = from.perishable.perishremainingtime end
    if to.curseditem and from.curseditem then to.curseditem:CopyCursedFields(from.curseditem) end
    if to.rechargeable and from.rechargeable and not from.rechargeable:IsCharged() then
        to.rechargeable:SetChargeTime(from.rechargeable:GetChargeTime())
        to.rechargeable:SetCharge(from.rechargeable:GetCharge())
    end
    if to.inventoryitem and from.inventoryitem then
        if from.inventoryitem.owner then to.inventoryitem:OnPutInInventory(from.inventoryitem.owner) end
        to.inventoryitem:InheritMoisture(from.inventoryitem:GetMoisture(), from.inventoryitem:IsWet())
    end
end

---@param num integer? one by default
---@return table item a new entity with `num`, or this one if that is all there is
function Stackable:Get(num)
    num = num or 1
    local inst = self.inst
    if self.stacksize <= num then return inst end
    local part = SpawnPrefab(inst.prefab, inst.skinname, inst.skin_id)
    self:SetStackSize(self.stacksize - num)
    part.components.stackable:SetStackSize(num)
    Kit.call(self.ondestack, part, inst)
    if inst:HasTag("applied_curse") then
        part:AddTag("applied_curse")
        part.skipspeech = true
    end
    copy_condition(inst.components, part.components)
    return part
end

---@param item table another stack of the same prefab, which is removed if all of it fits
---@return table? leftover
function Stackable:Put(item, source_pos)
    assert(item ~= self, "a stack cannot be put onto itself")
    if not Stacks.alike(self.inst, item) then return nil end
    local parts, other, before = self.inst.components, item.components.stackable, self.stacksize
    local moved = math.min(other.stacksize, self.maxsize - before)
    if parts.perishable then parts.perishable:Dilute(moved, item.components.perishable.perishremainingtime) end
    if parts.inventoryitem then parts.inventoryitem:DiluteMoisture(item, moved) end
    if parts.edible then parts.edible:DiluteChill(item, moved) end
    if parts.curseditem then self.inst.skipspeech = true end

    local leftover = other.stacksize > moved and item or nil
    if leftover then resize(other, other.stacksize - moved, other.stacksize, source_pos) else item:Remove() end
    resize(self, before + moved, before, source_pos)
    return leftover
end

function Stackable:OnSave()
    if self.stacksize ~= 1 then return { stack = self.stacksize } end
end

function Stackable:OnLoad(data) resize(self, data.stack or self.stacksize, 1) end

function Stackable:GetDebugString()
    local limit = self.originalmaxsize and ("--(%d)"):format(self.originalmaxsize) or self.maxsize
    return self.stacksize .. "/" .. limit
end

return Stackable
