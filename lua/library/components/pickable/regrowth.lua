-- The timer of a picked plant: its own task, or with `useexternaltimer` one that the world settings control.
local Kit = require("util/componentkit")

local Regrowth = {}

local function regen(inst) inst.components.pickable:Regen() end

local function time_left(self)
    if self.useexternaltimer then
        return self.regentimerexists(self.inst) and self.getregentimertime(self.inst) or nil
    end
    return self.targettime and self.targettime - GetTime()
end

local function in_season(seconds)
    return TheWorld.state.isspring and seconds * TUNING.SPRING_GROWTH_MODIFIER or seconds
end

local function is_growing(self) return self.task or self.useexternaltimer and time_left(self) end

function Regrowth.stop(self)
    if self.useexternaltimer then self.stopregentimer(self.inst) end
    Kit.cancel(self, "task")
end

function Regrowth.schedule(self, seconds)
    Kit.cancel(self, "task")
    if self.useexternaltimer then return self.startregentimer(self.inst, seconds) end
    self.task, self.targettime = self.inst:DoTaskInTime(seconds, regen), GetTime() + seconds
end

function Regrowth.begin(self)
    self.regentime = in_season(Kit.call(self.getregentimefn, self.inst) or self.baseregentime)
    Regrowth.schedule(self, self.regentime)
end

function Regrowth.define(Pickable)
    function Pickable:Pause()
        if self.paused and not self.useexternaltimer then return end
        self.paused = true
        if self.useexternaltimer then return self.pauseregentimer(self.inst) end
        self.pause_time = self.targettime and math.max(0, time_left(self))
        Regrowth.stop(self)
    end

    function Pickable:Resume()
        if not (self.paused or self.useexternaltimer) then return end
        self.paused = false
        if self.canbepicked or self:IsBarren() then return end
        if self.useexternaltimer and time_left(self) then
            self.resumeregentimer(self.inst)
            self.setregentimertime(self.inst, in_season(time_left(self)))
        elseif self.pause_time and not self.useexternaltimer then
            self.pause_time = in_season(self.pause_time)
            Regrowth.schedule(self, self.pause_time)
        else
            self:MakeEmpty()
        end
    end

    ---@return boolean grew
    function Pickable:FinishGrowing()
        if self.canbepicked or self.inst:HasTag("withered") or not is_growing(self) then return false end
        Regrowth.stop(self)
        self:Regen()
        return true
    end

    function Pickable:LongUpdate(dt)
        local left = self.targettime and not (self.paused or self.inst:HasTag("withered")) and time_left(self)
        if not left then return end
        if left <= dt then
            Regrowth.stop(self)
            self:Regen()
        elseif self.useexternaltimer then
            self.setregentimertime(self.inst, in_season(left - dt))
        else
            Regrowth.schedule(self, in_season(left - dt))
        end
    end
end

return Regrowth
