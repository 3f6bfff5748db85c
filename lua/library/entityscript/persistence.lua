local EntityScript = {}

---What the components and the entity's own OnSave want kept.
---@return table? data, integer[]? references the GUIDs that the data mentions
function EntityScript:GetPersistData()
    local data, references = {}, {}
    local function refer_to(guids)
        for _, guid in pairs(guids or {}) do references[#references + 1] = guid end
    end
    for name, component in pairs(self.components) do
        if component.OnSave then
            local saved, mentioned = component:OnSave()
            if type(saved) == "table" and next(saved) ~= nil then data[name] = saved end
            if data[name] and saved.add_component_if_missing then data.add_component_if_missing = true end
            refer_to(mentioned)
        end
    end
    if self.OnSave then refer_to(self:OnSave(data)) end
    if next(data) ~= nil or references[1] then return data, references end
end

local function add_saved_components(inst, data)
    for name, saved in pairs(data or {}) do
        if type(saved) == "table" and saved.add_component_if_missing and not inst.components[name] then
            inst:AddComponent(name)
        end
    end
end

---@param data? table
---@param newents? table
function EntityScript:SetPersistData(data, newents)
    if data and data.add_component_if_missing then add_saved_components(self, data) end
    if self.OnPreLoad then self:OnPreLoad(data, newents) end
    add_saved_components(self, data)
    for name, saved in pairs(data or {}) do
        local component = self.components[name]
        if component and component.OnLoad then component:OnLoad(saved, newents) end
    end
    if self.OnLoad then self:OnLoad(data, newents) end
end

---Runs once every saved entity exists, so that they can find each other.
---@param newents table<integer, { entity: EntityScript }> by the GUID they had when saved
---@param data? table
function EntityScript:LoadPostPass(newents, data)
    for name, saved in pairs(data or {}) do
        local component = self.components[name]
        if component and component.LoadPostPass then component:LoadPostPass(newents, saved) end
    end
    if self.OnLoadPostPass then self:OnLoadPostPass(newents, data) end
end

local function coordinate(value) return math.floor(value * 1000) / 1000 end

---@return table record for SpawnSaveRecord
---@return integer[]? references
function EntityScript:GetSaveRecord()
    local record = { prefab = self.prefab, skinname = self.skinname, skin_id = self.skin_id }
    record.alt_skin_ids = self.alt_skin_ids
    if self.entity:HasTag("player") or self.temp_save_platform_pos then record.age = self.Network:GetPlayerAge() end
    local x, y, z = self.Transform:GetWorldPosition()
    if isbadnumber(x + y + z) then x, y, z = 0, 0, 0 end
    record.x, record.y, record.z = coordinate(x), coordinate(y) ~= 0 and coordinate(y) or nil, coordinate(z)
    local references
    record.data, references = self:GetPersistData()
    return record, references
end

return EntityScript
