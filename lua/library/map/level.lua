local GameOnly = require("gameonly")

---A preset from which a world can be generated.
---@class Level
Level = Class(function(self, data)
    assert(data.location ~= nil, "a level needs a location, such as forest or cave")
    shallowcopy(data, self)
    self:SetID(data.id)
    self:SetBaseID(data.baseid)
    self:SetNameAndDesc(data.name, data.desc)
    self.overrides, self.substitutes = data.overrides or {}, data.substitutes or {}
    self.numrandom_set_pieces, self.version = data.numrandom_set_pieces or 0, data.version or 1
end)

---@param id string
function Level:SetID(id)
    assert(id ~= nil, "a level needs an id")
    self.id, self.worldgen_id = id, id
end

---@param id? string
function Level:SetBaseID(id)
    self.baseid, self.worldgen_baseid = id, id
end

---@param name? string
---@param desc? string
function Level:SetNameAndDesc(name, desc)
    self.name, self.desc = name or "", desc or ""
    self.worldgen_name, self.worldgen_desc = self.name, self.desc
end

-- The steps of generation can be wrapped, as mods do, but not run.
for step in ([[ApplyModsToTasks GetOverridesForTasks GetTasksForLevel ChooseTasks GetTasksForLevelSetPieces
    ChooseSetPieces EnqueueATask]]):gmatch("%S+") do
    Level[step] = GameOnly.placeholder("method", "Level:" .. step)
end
