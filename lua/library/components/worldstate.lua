---Keeps TheWorld.state in step with the clock, seasons and weather, and tells those who watch it.
---@class WorldState
local WorldState = Class(function(self, inst)
    self.inst = inst
    self.data = {
        time = 0, timeinphase = 0, cycles = 0,
        phase = "day", isday = true, isdusk = false, isnight = false,
        moonphase = "new", iswaxingmoon = true, isfullmoon = false, isnewmoon = false, isalterawake = false,
        cavephase = "day", iscaveday = true, iscavedusk = false, iscavenight = false,
        cavemoonphase = "new", iscavewaxingmoon = true, iscavefullmoon = false, iscavenewmoon = false,
        nightmarephase = "none", nightmaretime = 0, nightmaretimeinphase = 0,
        isnightmarecalm = false, isnightmarewarn = false, isnightmarewild = false, isnightmaredawn = false,
        season = "autumn", isautumn = true, iswinter = false, isspring = false, issummer = false,
        elapseddaysinseason = 0, seasonprogress = 0, remainingdaysinseason = math.ceil(TUNING.AUTUMN_LENGTH / 2),
        autumnlength = TUNING.AUTUMN_LENGTH, winterlength = TUNING.WINTER_LENGTH,
        springlength = TUNING.SPRING_LENGTH, summerlength = TUNING.SUMMER_LENGTH,
        temperature = TUNING.STARTING_TEMP, moisture = 0, moistureceil = 8 * TUNING.TOTAL_DAY_TIME, pop = 0,
        precipitation = "none", precipitationrate = 0,
        israining = false, issnowing = false, islunarhailing = false, isacidraining = false,
        issnowcovered = false, snowlevel = 0, lunarhaillevel = 0, lunarhailrate = 0, wetness = 0, iswet = false,
    }
    require("components/worldstate/sources")(self)
end)

local Watchers = require("components/worldstate/watchers")

---@param var string
---@param inst EntityScript whose removal ends the watch
---@param fn fun(target: any, value: any)
---@param target any
function WorldState:AddWatcher(var, inst, fn, target)
    Watchers.add(var, inst, fn, target)
end

---@param var string
---@param inst EntityScript
---@param fn? function all of the entity's when nil
---@param target? any
function WorldState:RemoveWatcher(var, inst, fn, target)
    Watchers.remove(var, inst, fn, target)
end

---@return number days from 1
function WorldState:GetWorldAge()
    return 1 + self.data.cycles + self.data.time
end

---@return table
function WorldState:OnSave()
    return shallowcopy(self.data)
end

---@param data table
function WorldState:OnLoad(data)
    for var, value in pairs(data) do
        if self.data[var] ~= nil then self.data[var] = value end
    end
end

---@return string
function WorldState:Dump()
    local lines = {}
    for var, value in orderedPairs(self.data) do
        lines[#lines + 1] = ("%s = %s"):format(var, tostring(value))
    end
    return table.concat(lines, "\n")
end

return WorldState
