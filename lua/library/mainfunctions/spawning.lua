---@type table<integer, EntityScript>
Ents = {}
AwakeEnts = {}
NumEnts = 0

---@param name? string
---@return EntityScript
function CreateEntity(name)
    local inst = EntityScript(TheSim:CreateEntity())
    inst.name = name
    Ents[inst.GUID] = inst
    NumEnts = NumEnts + 1
    return inst
end

local function run_postinits(inst, ...)
    for _, postinit in ipairs(ModManager:GetPostInitFns(...)) do
        postinit(inst)
    end
end

---The engine's way of building a prefab.
---@param name string
---@return integer guid -1 on failure
function SpawnPrefabFromSim(name)
    name = name:match("[^/]*$"):lower()
    local prefab = Prefabs[name]
    local inst = prefab and prefab.fn(TheSim)
    if not inst then
        print(prefab and "the function of prefab " .. name .. " gave no entity" or "no prefab is named " .. name)
        return -1
    end
    inst:SetPrefabName(inst.prefab or name)
    if inst.prefab ~= name then run_postinits(inst, "PrefabPostInit", inst.prefab) end
    run_postinits(inst, "PrefabPostInit", name)
    run_postinits(inst, "PrefabPostInitAny")
    if TheWorld then TheWorld:PushEvent("entity_spawned", inst) end
    return inst.entity:GetGUID()
end

---@param name string
---@param skin? string
---@param skin_id? integer
---@param creator? string
---@return EntityScript? inst nil for an unknown prefab
function SpawnPrefab(name, skin, skin_id, creator, skin_custom)
    name = string.match(name, "[^/]*$")
    if skin and not PrefabExists(skin) then skin = nil end
    return Ents[TheSim:SpawnPrefab(name, skin, skin_id, creator, skin_custom)]
end

---@param original EntityScript
---@param name string
---@return EntityScript
function ReplacePrefab(original, name, skin, skin_id, creator)
    local position = original:GetPosition()
    local replacement = SpawnPrefab(name, skin, skin_id, creator)
    replacement.Transform:SetPosition(position:Get())
    original:Remove()
    return replacement
end

---@param saved table from GetSaveRecord
---@param newents? table collects what was spawned, for LoadPostPass
---@return EntityScript?
function SpawnSaveRecord(saved, newents)
    local inst = SpawnPrefab(saved.prefab, saved.skinname, saved.skin_id)
    if not inst then
        print("SpawnSaveRecord could not spawn " .. saved.prefab)
        return nil
    end
    inst.alt_skin_ids = saved.alt_skin_ids
    if inst.Transform then inst.Transform:SetPosition(saved.x or 0, saved.y or 0, saved.z or 0) end
    if not inst:IsValid() then return nil end
    if newents then newents[saved.id or inst] = { entity = inst, data = saved.data } end
    inst:SetPersistData(saved.data, newents)
    return inst
end
