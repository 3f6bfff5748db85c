local Causes = require("dstlab/check/causes")
local Serialised = require("dstlab/serialised")
local Stage = require("dstlab/check/stage")

local Saving = {}

--- The keys that lead to something that cannot be written out, and what it is.
local function find_unsavable(value, seen)
    if type(value) == "userdata" or type(value) == "thread" then return {}, "an engine object" end
    if type(value) ~= "table" or seen[value] then return nil end
    if type(rawget(value, "entity")) == "userdata" then return {}, "an entity" end
    seen[value] = true
    for key, item in pairs(value) do
        local path, what = find_unsavable(item, seen)
        if not path then path, what = find_unsavable(key, seen) end
        if path then
            table.insert(path, 1, type(key) == "table" and "(a table)" or tostring(key))
            return path, what
        end
    end
end

--- Fails, and notes the OnSave at fault, if an entity's data cannot be written out.
local function vet(inst, data)
    local path, what = find_unsavable(data, {})
    if not path then return end
    local component = rawget(inst.components, path[1] or "")
    local hook = component and component.OnSave or inst.OnSave
    if component then table.remove(path, 1) end
    local info = Causes.is_mods(hook) and debug.getinfo(hook, "S") or {}
    Stage.notes.saver = { chunk = info.source, line = info.linedefined, last = info.lastlinedefined, keys = path }
    error(("the save data of %s holds %s at the key '%s'"):format(inst.prefab, what, table.concat(path, ".")), 0)
end

--- Saves the stage and the world as the game would, without loading them. What is carried goes before its holder.
function Saving.write_all()
    local holders = {}
    for _, inst in ipairs(Stage.entities()) do
        if inst.components.inventoryitem and inst.persists then
            vet(inst, (inst:GetPersistData()))
        elseif inst:HasTag("player") or inst.persists and inst.Transform and not inst.entity:GetParent() then
            holders[#holders + 1] = inst
        end
    end
    for _, inst in ipairs(JoinArrays(holders, { TheWorld, TheWorld.net })) do
        vet(inst, (inst:GetPersistData()))
    end
end

--- An entity's save record, after the trip through text that a real save makes.
---@return table
function Saving.record_of(inst)
    Saving.write_all()
    local record = inst:GetSaveRecord()
    record.id = inst.GUID
    return Serialised.read(DataDumper(record, nil, true))
end

--- Loads a record as the world's loader does. What it refers to is still there.
function Saving.load(record)
    local loaded = {}
    local inst = SpawnSaveRecord(record, loaded)
    for _, other in ipairs(Stage.entities()) do
        local is_saved = other.persists and other.Transform and not other.entity:GetParent()
        if is_saved and not loaded[other.GUID] then loaded[other.GUID] = { entity = other } end
    end
    if inst and inst:IsValid() then inst:LoadPostPass(loaded, record.data) end
end

return Saving
