local Kit = require("util/componentkit")

local FLAG_TAGS = {
    canusefrominventory = "castfrominventory", canuseonpoint = "castonpoint", canuseonpoint_water = "castonpointwater",
    quickcast = "quickcast", veryquickcast = "veryquickcast",
}

local function is_player_safe(doer, target)
    return target ~= doer and target:HasTag("player") and doer:HasTag("player") and not TheNet:GetPVPEnabled()
end

-- Each limit on targets: its tag, and who passes it.
local TARGET_LIMITS = {
    canonlyuseonrecipes = { "castonrecipes", function(_, target)
        local recipe = AllRecipes[target.prefab]
        return recipe ~= nil and not FunctionOrValue(recipe.no_deconstruction, target)
    end },
    canonlyuseonlocomotors = { "castonlocomotors", function(_, target) return target.components.locomotor ~= nil end },
    canonlyuseonlocomotorspvp = { "castonlocomotorspvp", function(doer, target)
        return target.components.locomotor ~= nil and not is_player_safe(doer, target)
    end },
    canonlyuseonworkable = { "castonworkable", function(_, target)
        local workable = target.components.workable
        local action = workable and workable:CanBeWorked() and workable:GetWorkAction()
        return action == ACTIONS.CHOP or action == ACTIONS.DIG or action == ACTIONS.HAMMER or action == ACTIONS.MINE
    end },
    canonlyuseoncombat = { "castoncombat", function(doer, target)
        return doer.components.combat ~= nil and doer.components.combat:CanTarget(target)
    end },
}

local function refresh(self)
    local inst, on_targets, limited = self.inst, self.spell and self.canuseontargets, false
    for flag, tag in pairs(FLAG_TAGS) do inst:AddOrRemoveTag(tag, self.spell and self[flag]) end
    for flag, limit in pairs(TARGET_LIMITS) do
        inst:AddOrRemoveTag(limit[1], on_targets and self[flag])
        limited = limited or self[flag]
    end
    if self.canonlyuseonlocomotorspvp then inst:RemoveTag("castonlocomotors") end
    inst:AddOrRemoveTag("castontargets", on_targets and not limited)
end

local watchers = { spell = refresh, canuseontargets = refresh, spelltype = Kit.named_tag("%s_spellcaster") }
for flag in pairs(FLAG_TAGS) do watchers[flag] = refresh end
for flag in pairs(TARGET_LIMITS) do watchers[flag] = refresh end

---@class SpellCaster
---@field spell fun(inst: table, target: table?, pos: table?, doer: table)?
local SpellCaster = Class(function(self, inst)
    self.inst = inst
    self.canuseontargets, self.canuseondead = false, false
    for flag in pairs(FLAG_TAGS) do self[flag] = false end
    for flag in pairs(TARGET_LIMITS) do self[flag] = false end
end, nil, watchers)

Kit.setters(SpellCaster, {
    SetSpellFn = "spell", SetOnSpellCastFn = "onspellcast", SetCanCastFn = "can_cast_fn", SetSpellType = "spelltype",
})

function SpellCaster:OnRemoveFromEntity()
    local on_water = self.inst:HasTag("castonpointwater")
    self.spell = nil
    -- As in the game, this one tag stays.
    if on_water then self.inst:AddTag("castonpointwater") end
end

function SpellCaster:CastSpell(target, pos, doer)
    if self.spell == nil then return end
    self.spell(self.inst, target, pos, doer)
    Kit.call(self.onspellcast, self.inst, target, pos, doer)
end

local function can_cast_at(self, doer, pos)
    if self.can_cast_fn then
        local allowed, reason = self.can_cast_fn(doer, nil, pos, self.inst)
        if not allowed then return false, reason end
    end
    local map = TheWorld.Map
    local reachable = self.canuseonpoint and map:IsAboveGroundAtPoint(pos.x, pos.y, pos.z, self.canuseonpoint_water)
        or self.canuseonpoint_water and map:IsOceanAtPoint(pos:Get())
    return reachable and not map:IsGroundTargetBlocked(pos)
end

local function is_beyond_spells(self, target)
    local health, sg = target.components.health, target.sg
    return target:IsInLimbo() or not target.entity:IsVisible() or health and health:IsDead() and not self.canuseondead
        or sg and (sg.currentstate.name == "death" or sg:HasAnyStateTag("flight", "invisible", "nospellcasting"))
end

---A target must pass one of the `canonlyuseon` limits or `can_cast_fn`; `canuseontargets` alone is not enough.
---@return boolean allowed, string? reason
function SpellCaster:CanCast(doer, target, pos)
    if self.spell == nil or self.spelltype and not doer:HasTag(self.spelltype .. "_spelluser") then return false end
    if target == nil then
        if pos == nil then return self.canusefrominventory end
        return can_cast_at(self, doer, pos)
    end
    if not self.canuseontargets or is_beyond_spells(self, target) then return false end
    for flag, limit in pairs(TARGET_LIMITS) do
        if self[flag] and limit[2](doer, target) then return true end
    end
    return self.can_cast_fn ~= nil and self.can_cast_fn(doer, target, pos, self.inst) or false
end

return SpellCaster
