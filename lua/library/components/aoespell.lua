local Kit = require("util/componentkit")

---A spell that is cast at a point on the ground.
---@class AOESpell
---@field spellfn? fun(inst, doer, pos): any, string?
local AOESpell = Class(function(self, inst) self.inst = inst end)

Kit.setters(AOESpell, { SetSpellFn = "spellfn" })

---@param pos Vector3
---@return any success, string? reason
function AOESpell:CastSpell(doer, pos)
    local success, reason = Kit.call(self.spellfn, self.inst, doer, pos)
    if success == nil and reason == nil then success = true end
    if doer and doer:IsValid() then
        doer:PushEvent("oncastaoespell", { item = self.inst, pos = pos, success = success })
    end
    return success, reason
end

local function is_book_at_hand(book, doer)
    local item = book.components.inventoryitem
    if not book.components.spellbook:CanBeUsedBy(doer) then return false end
    if not item then return book.isplayer and book == doer end
    return item:GetGrandOwner() == doer and not Kit.tell(book, "fueled", "IsEmpty")
end

local function may_aim(targeting, doer)
    return targeting:IsEnabled() and (targeting.allowriding or not Kit.tell(doer, "rider", "IsRiding"))
end

---@param pos Vector3
---@return boolean
function AOESpell:CanCast(doer, pos)
    local parts = self.inst.components
    local ready = self.spellfn and (not parts.spellbook or is_book_at_hand(self.inst, doer))
        and (not parts.aoetargeting or may_aim(parts.aoetargeting, doer))
    if not ready then return false end
    local rules = parts.aoetargeting or {}
    return TheWorld.Map:CanCastAtPoint(pos, rules.alwaysvalid, rules.allowwater, rules.deployradius)
end

return AOESpell
