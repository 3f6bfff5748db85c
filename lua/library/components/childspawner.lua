local Kit = require("util/componentkit")

---A den. Children inside are only a count; they become entities when they come out.
---@class ChildSpawner
---@field childname string|fun(inst, isemergency, target): string
local ChildSpawner = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, childname = "", rarechildchance = 0.1,
        childreninside = 1, childrenoutside = {}, numchildrenoutside = 0, maxchildren = 0,
        emergencychildreninside = 0, emergencychildrenoutside = {}, numemergencychildrenoutside = 0,
        maxemergencychildren = 0, maxemergencycommit = 0, emergencychildrenperplayer = 1, emergencydetectionradius = 10,
        spawning = false, queued_spawn = false, spawnoffscreen = false, timetonextspawn = 0,
        spawnperiod = 20, spawnvariance = 2,
        regening = true, timetonextregen = 0, regenperiod = 20, regenvariance = 2, useexternaltimer = false,
    })
    self._onchildkilled = function(child) self:OnChildKilled(child) end
    self._doqueuedspawn = function() self:DoQueuedSpawn() end
end)

Kit.include(ChildSpawner, "components/childspawner/timers", "components/childspawner/children")
Kit.setters(ChildSpawner, {
    SetOccupiedFn = "onoccupied", SetVacateFn = "onvacate", SetSpawnedFn = "onspawned", SetGoHomeFn = "ongohome",
    SetOnAddChildFn = "onaddchild", SetOnChildKilledFn = "onchildkilledfn", SetOnTakeOwnershipFn = "ontakeownership",
    SetEmergencyRadius = "emergencydetectionradius",
})

function ChildSpawner:SetRareChild(childname, chance) self.rarechild, self.rarechildchance = childname, chance end
function ChildSpawner:NumChildren() return self.childreninside + self.numchildrenoutside end
function ChildSpawner:NumEmergencyChildren() return self.emergencychildreninside + self.numemergencychildrenoutside end
function ChildSpawner:IsFull() return self:NumChildren() >= self.maxchildren end
function ChildSpawner:IsEmergencyFull() return self:NumEmergencyChildren() >= self.maxemergencychildren end

function ChildSpawner:CountChildrenOutside(fn)
    local count = 0
    for child in pairs(self.childrenoutside) do
        if child:IsValid() and (not fn or fn(child)) then count = count + 1 end
    end
    return count
end

local function review(self)
    self:TryStopUpdate()
    self:StartUpdate()
end

function ChildSpawner:SetMaxChildren(max)
    self.maxchildren, self.childreninside = max, math.max(0, max - self:CountChildrenOutside())
    review(self)
end

function ChildSpawner:SetMaxEmergencyChildren(max)
    self.maxemergencychildren = max
    self.emergencychildreninside = math.max(0, max - self.numemergencychildrenoutside)
    review(self)
end

function ChildSpawner:AddChildrenInside(count)
    if self.childreninside == 0 then Kit.call(self.onoccupied, self.inst) end
    self.childreninside = math.min(self.maxchildren, self.childreninside + count)
    Kit.call(self.onaddchild, self.inst, count)
    review(self)
end

function ChildSpawner:AddEmergencyChildrenInside(count)
    self.emergencychildreninside = math.min(self.maxemergencychildren, self.emergencychildreninside + count)
    self:TryStopUpdate()
end

local SAVED = {
    "childreninside", "emergencychildreninside", "spawning", "regening", "queued_spawn",
    "timetonextspawn", "timetonextregen", "otherchildreninside", "otheremergencychildreninside",
}

function ChildSpawner:OnSave()
    local data, references = {}, {}
    for _, field in ipairs(SAVED) do data[field] = self[field] end
    data.timetonextspawn, data.timetonextregen = math.floor(self.timetonextspawn), math.floor(self.timetonextregen)
    if self.save_max_children then
        data.maxchildren, data.maxemergencychildren = self.maxchildren, self.maxemergencychildren
    end
    for _, field in ipairs({ "childrenoutside", "emergencychildrenoutside" }) do
        data[field] = next(self[field]) and Kit.guids(self[field])
        for _, guid in ipairs(data[field] or {}) do references[#references + 1] = guid end
    end
    return data, references
end

function ChildSpawner:OnLoad(data)
    for _, field in ipairs(SAVED) do
        self[field] = data[field] or self[field]
    end
    self.maxchildren = data.maxchildren or self.maxchildren
    self.maxemergencychildren = data.maxemergencychildren or self.maxemergencychildren
    self.maxemergencycommit = data.maxemergencycommit or 0
    local inside = data.childreninside or data.occupied and 1
    if inside then
        self.childreninside = 0
        self:AddChildrenInside(inside)
        Kit.call(self[self.childreninside > 0 and "onoccupied" or "onvacate"], self.inst)
    end
    if data.emergencychildreninside then
        self.emergencychildreninside = 0
        self:AddEmergencyChildrenInside(data.emergencychildreninside)
    end
end

function ChildSpawner:LoadPostPass(newents, savedata)
    local outside = savedata.childrenoutside or { savedata.childid }
    Kit.restore(newents, outside, function(child) self:TakeOwnership(child) end)
    Kit.restore(newents, savedata.emergencychildrenoutside, function(child) self:TakeEmergencyOwnership(child) end)
    review(self)
end

function ChildSpawner:GetDebugString()
    return ("%d home and %d away (%s)"):format(self.childreninside, self.numchildrenoutside, tostring(self.childname))
end

return ChildSpawner
