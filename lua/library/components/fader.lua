---Moves numbers steadily from one value to another.
---@class Fader
local Fader = Class(function(self, inst)
    self.inst = inst
    self.values, self.numvals = {}, 0
end)

---@param from number
---@param to number
---@param time number seconds
---@param setter fun(value: number, inst: EntityScript)
---@param atend? fun(inst: EntityScript, value: number)
---@param id? any
---@return any id
function Fader:Fade(from, to, time, setter, atend, id)
    self.numvals = self.numvals + 1
    id = id or #self.values + 1
    table.insert(self.values,
        { val = from, v2 = to, t = time, rate = (to - from) / time, fn = setter, atend = atend, id = id })
    self.inst:StartUpdatingComponent(self)
    return id
end

local function advance(self, fade, dt)
    fade.t = fade.t - dt
    fade.val = fade.t <= 0 and fade.v2 or fade.val + fade.rate * dt
    fade.fn(fade.val, self.inst)
    if fade.t > 0 then return end
    if fade.atend then fade.atend(self.inst, fade.val) end
    if table.removearrayvalue(self.values, fade) then self.numvals = self.numvals - 1 end
end

---@param dt number
function Fader:OnUpdate(dt)
    for _, fade in ipairs(shallowcopy(self.values)) do advance(self, fade, dt) end
    if self.numvals == 0 then self.inst:StopUpdatingComponent(self) end
end

---Jumps every fade to its end.
function Fader:StopAll()
    self:OnUpdate(math.huge)
end

return Fader
