--- An item, or a player, that offers a wheel of spells.
---@class SpellBook
local SpellBook = Class(function(self, inst)
    self.inst, self.radius, self.focus_radius, self.closeonexecute = inst, 175, 178, true
    for event, field in pairs({ openspellwheel = "onopenfn", closespellwheel = "onclosefn" }) do
        inst:ListenForEvent(event, function()
            if self[field] ~= nil then self[field](inst) end
        end)
    end
end)

for method, field in pairs({
    SetRequiredTag = "tag", SetRadius = "radius", SetFocusRadius = "focus_radius", SetBgData = "bgdata",
    SetItems = "items", SetOnOpenFn = "onopenfn", SetOnCloseFn = "onclosefn", SetCanUseFn = "canusefn",
    SetShouldOpenFn = "shouldopenfn", SetSpellName = "spellname", SetSpellAction = "spellaction",
    SetSpellFn = "spellfn",
}) do
    SpellBook[method] = function(self, value) self[field] = value end
end

function SpellBook:GetSelectedSpell() return self.spell_id end
function SpellBook:GetSpellName() return self.spellname end
function SpellBook:GetSpellAction() return self.spellaction end
function SpellBook:HasSpellFn() return self.spellfn ~= nil end
function SpellBook:ShouldOpen(user) return self.shouldopenfn == nil or self.shouldopenfn(self.inst, user) end

function SpellBook:CanBeUsedBy(user)
    if self.tag ~= nil and not user:HasTag(self.tag) or self.inst.isplayer and self.inst ~= user then return false end
    return (self.canusefn == nil or self.canusefn(self.inst, user)) and self.items ~= nil and #self.items > 0
end

function SpellBook:OpenSpellBook(user)
    if user.components.playercontroller ~= nil then user.components.playercontroller:CancelAOETargeting() end
    if user.HUD ~= nil then
        user.HUD:OpenSpellWheel(self.inst, self.items, self.radius, self.focus_radius, self.bgdata)
    end
end

---@param id integer an index into the items
---@return boolean exists
function SpellBook:SelectSpell(id)
    local spell = self.items[id]
    if self.spell_id ~= id then
        self.spell_id = id
        if spell and spell.onselect then spell.onselect(self.inst) end
    end
    return spell ~= nil
end

function SpellBook:CastSpell(user)
    if self.spellfn == nil then return false end
    return self.spellfn(self.inst, user)
end

return SpellBook
