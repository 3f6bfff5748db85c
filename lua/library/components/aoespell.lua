--- What an aimed item does at the point that it is cast on.
---@class AOESpell
local AOESpell = Class(function(self, inst)
    self.inst = inst
end)

---@param fn fun(inst: table, doer: table, pos: Vector3): boolean|nil, string|nil
function AOESpell:SetSpellFn(fn)
    self.spellfn = fn
end

---@return boolean success a spell that returns nothing has succeeded
---@return string|nil reason
function AOESpell:CastSpell(doer, pos)
    local success, reason = true, nil
    if self.spellfn ~= nil then success, reason = self.spellfn(self.inst, doer, pos) end
    success = success ~= false
    if doer ~= nil and doer:IsValid() then
        doer:PushEvent("oncastaoespell", { item = self.inst, pos = pos, success = success })
    end
    return success, reason
end

function AOESpell:CanCast(doer, pos)
    local book, targeting = self.inst.components.spellbook, self.inst.components.aoetargeting
    if self.spellfn == nil or book ~= nil and not book:CanBeUsedBy(doer) then return false end
    if targeting == nil then return TheWorld.Map:CanCastAtPoint(pos, false, false, 0) end
    local rider = doer.components.rider
    return targeting:IsEnabled() and (targeting.allowriding or rider == nil or not rider:IsRiding())
        and TheWorld.Map:CanCastAtPoint(pos, targeting.alwaysvalid, targeting.allowwater, targeting.deployradius)
end

return AOESpell
