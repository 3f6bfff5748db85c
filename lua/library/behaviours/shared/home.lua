--- Methods of the behaviours that are tied to a home: they read `homepos`, `maxdist` and `returndist`,
--- each a value or a function of the entity.
local Home = {}

---@return Vector3?
function Home:GetHomePos()
    return FunctionOrValue(self.homepos, self.inst)
end

---@return number? nil with no home
function Home:GetDistFromHomeSq()
    local home = self:GetHomePos()
    return home and distsq(home, self.inst:GetPosition()) or nil
end

---@return number
function Home:GetMaxDistSq()
    return FunctionOrValue(self.maxdist, self.inst) ^ 2
end

---@return number
function Home:GetReturnDistSq()
    return FunctionOrValue(self.returndist, self.inst) ^ 2
end

---@return boolean
function Home:IsInsideLeash()
    return self:GetDistFromHomeSq() < self:GetMaxDistSq()
end

---@return boolean
function Home:IsOutsideReturnDist()
    return self:GetDistFromHomeSq() > self:GetReturnDistSq()
end

---@return string
function Home:DBString()
    return ("home is at %s, %.2f away"):format(tostring(self:GetHomePos()), math.sqrt(self:GetDistFromHomeSq() or 0))
end

return Home
