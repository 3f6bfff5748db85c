local Serialised = require("dstlab/serialised")

local Saving = {}

--- An entity's save record, after the trip through text that a real save makes.
---@param inst table
---@return table
function Saving.record_of(inst)
    local record = inst:GetSaveRecord()
    record.id = inst.GUID
    return Serialised.read(DataDumper(record, nil, true))
end

--- Loads a record as the world's loader does.
---@param record table
function Saving.load(record)
    local loaded = {}
    SpawnSaveRecord(record, loaded)
    for _, entry in pairs(loaded) do
        entry.entity:LoadPostPass(loaded, entry.data)
    end
end

return Saving
