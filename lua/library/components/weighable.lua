local SAVED = { "weight", "owner_userid", "owner_name", "prefab_override_owner" }

local function on_type(self, kind, previous)
    if previous then self.inst:RemoveTag("weighable_" .. previous) end
    if kind then self.inst:AddTag("weighable_" .. kind) end
end

local function on_weight(self, weight)
    local ranged = self.min_weight and self.max_weight
    self.weight_percent = ranged and Clamp(Remap(weight or 0, self.min_weight, self.max_weight, 0, 1), 0, 1) or 0.5
end

---A fish or crop that a trophy scale can weigh.
---@class Weighable
local Weighable = Class(function(self, inst)
    self.inst = inst
end, nil, { type = on_type, weight = on_weight })

function Weighable:OnRemoveFromEntity() on_type(self, nil, self.type) end
function Weighable:Initialize(min_weight, max_weight) self.min_weight, self.max_weight = min_weight, max_weight end
---@param weight number kept to two decimals
function Weighable:SetWeight(weight) self.weight = math.floor(weight * 100) / 100 end
---@return number?
function Weighable:GetWeight() return self.weight end
---@return number?
function Weighable:GetWeightPercent() return self.weight_percent end

---@param owner? EntityScript
function Weighable:SetPlayerAsOwner(owner)
    self.owner_userid, self.owner_name, self.prefab_override_owner = owner and owner.userid, owner and owner.name, nil
end

---@param source? Weighable
function Weighable:CopyWeighable(source)
    if source then self:OnLoad(source:OnSave()) end
end

local function copy_saved(from, to)
    for _, field in ipairs(SAVED) do
        to[field] = from[field]
    end
    return to
end

---@return table
function Weighable:OnSave() return copy_saved(self, {}) end

---@param data? table
function Weighable:OnLoad(data)
    if data then copy_saved(data, self) end
end

return Weighable
