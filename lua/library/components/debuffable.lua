local Kit = require("util/componentkit")

---@class Debuffable
---@field debuffs table<string, { inst: EntityScript, onremove: function }>
local Debuffable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, { enable = true, debuffs = {}, followsymbol = "", followoffset = Vector3(0, 0, 0) })
end, nil, { enable = Kit.tagged("debuffable") })

Kit.getters(Debuffable, { IsEnabled = "enable" })

local function names(self)
    local list = {}
    for name in pairs(self.debuffs) do list[#list + 1] = name end
    table.sort(list, function(a, b) return tostring(a) < tostring(b) end)
    return list
end

function Debuffable:HasDebuff(name) return self.debuffs[name] ~= nil end
function Debuffable:GetDebuff(name) return self.debuffs[name] and self.debuffs[name].inst end

function Debuffable:Enable(enable)
    self.enable = enable
    for _, name in ipairs(enable and {} or names(self)) do self:RemoveDebuff(name) end
end

function Debuffable:RemoveOnDespawn()
    for _, name in ipairs(names(self)) do
        local debuff = self:HasDebuff(name) and self:GetDebuff(name).components.debuff
        if not (debuff and debuff.keepondespawn) then self:RemoveDebuff(name) end
    end
end

function Debuffable:SetFollowSymbol(symbol, x, y, z)
    local offset = self.followoffset
    self.followsymbol, offset.x, offset.y, offset.z = symbol, x, y, z
    for _, entry in pairs(self.debuffs) do
        Kit.tell(entry.inst, "debuff", "ChangeFollowSymbol", symbol, self.followoffset)
    end
end

local function attach(self, name, effect, data, buffer)
    if not effect then return end
    if not effect.components.debuff then return effect:Remove() end
    local entry = { inst = effect }
    function entry.onremove()
        self.debuffs[name] = nil
        Kit.call(self.ondebuffremoved, self.inst, name, effect)
    end
    self.debuffs[name] = entry
    self.inst:ListenForEvent("onremove", entry.onremove, effect)
    effect.persists = false
    effect.components.debuff:AttachTo(name, self.inst, self.followsymbol, self.followoffset, data, buffer)
    Kit.call(self.ondebuffadded, self.inst, name, effect, data, buffer)
end

---Spawns the effect, or extends the one of that name.
---@return EntityScript? effect
function Debuffable:AddDebuff(name, prefab, data, buffer)
    if not self.enable then return end
    local effect = self:GetDebuff(name)
    if effect then
        effect.components.debuff:Extend(self.followsymbol, self.followoffset, data, buffer)
    else
        effect = SpawnPrefab(prefab)
        attach(self, name, effect, data, buffer)
    end
    return effect
end

function Debuffable:RemoveDebuff(name)
    local entry = self.debuffs[name]
    if not entry then return end
    self.inst:RemoveEventCallback("onremove", entry.onremove, entry.inst)
    entry.onremove()
    if entry.inst.components.debuff then entry.inst.components.debuff:OnDetach() else entry.inst:Remove() end
end

function Debuffable:OnSave()
    local records = {}
    for name, entry in pairs(self.debuffs) do records[name] = entry.inst:GetSaveRecord() end
    return next(records) and { debuffs = records, add_component_if_missing = true }
end

function Debuffable:OnLoad(data)
    for name, record in pairs(data and data.debuffs or {}) do
        if not self.debuffs[name] then attach(self, name, SpawnSaveRecord(record)) end
    end
end

function Debuffable:TransferComponent(newinst)
    if not next(self.debuffs) then return end
    local other = newinst.components.debuffable or newinst:AddComponent("debuffable")
    other:OnLoad(self:OnSave())
end

function Debuffable:GetDebugString()
    local list = names(self)
    for i, name in ipairs(list) do list[i] = tostring(self:GetDebuff(name).prefab) end
    return ("%d in effect (%s)"):format(#list, table.concat(list, ", "))
end

return Debuffable
