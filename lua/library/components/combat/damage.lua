local Kit = require("util/componentkit")
local SpDamageUtil = require("components/spdamageutil")

---@class Combat
local Combat = {}

local function type_bonus(source, target)
    return Kit.tell(source, "damagetypebonus", "GetBonus", target) or 1
end

-- Who deals an unarmed blow, with what: a rider's mount fights for them, helped by its saddle.
local function unarmed_blow(self, target)
    local inst = self.inst
    local mount = Kit.tell(inst, "rider", "IsRiding") and inst.components.rider:GetMount()
    if not (mount and mount.components.combat) then
        return self, self.defaultdamage, SpDamageUtil.CollectSpDamage(inst), type_bonus(inst, target)
    end
    local dealer, special, bonus = mount.components.combat, SpDamageUtil.CollectSpDamage(mount),
        type_bonus(mount, target)
    local damage, saddle = dealer.defaultdamage, inst.components.rider:GetSaddle()
    if saddle and saddle.components.saddler then
        damage = damage + saddle.components.saddler:GetBonusDamage()
        special, bonus = SpDamageUtil.CollectSpDamage(saddle, special), bonus * type_bonus(saddle, target)
    end
    return dealer, damage, special, bonus, mount
end

---@return number damage
---@return table? spdamage
function Combat:CalcDamage(target, weapon, multiplier)
    if target:HasTag("alwaysblock") then return 0 end
    local inst, on_player = self.inst, CanApplyPlayerDamageMod(target)
    local dealer, damage, special, bonus, mount
    local mercy = 1
    if weapon then
        damage, special = weapon.components.weapon:GetDamage(inst, target)
        dealer, special, bonus = self, SpDamageUtil.CollectSpDamage(inst, special), type_bonus(inst, target)
    else
        dealer, damage, special, bonus, mount = unarmed_blow(self, target)
        mercy = on_player and self.playerdamagepercent or 1
    end
    local pvp = on_player and inst.isplayer and self.pvp_damagemod or 1
    local custom = Kit.call(self.customdamagemultfn, inst, target, weapon, multiplier, mount) or 1
    damage = (damage or 0) * (dealer.damagemultiplier or 1) * dealer.externaldamagemultipliers:Get() * bonus
        * (multiplier or 1) * mercy * pvp * custom + (dealer.damagebonus or 0)
    if special then
        custom = Kit.call(self.customspdamagemultfn, inst, target, weapon, multiplier, mount) or 1
        special = SpDamageUtil.ApplyMult(special, bonus * pvp * custom)
    end
    return damage, special
end

local function reflectors(target)
    local rider, list = target.components.rider, { target }
    if rider and rider:IsRiding() then return { rider:GetMount(), rider:GetSaddle() } end
    for _, item in pairs(target.components.inventory and target.components.inventory.equipslots or {}) do
        list[#list + 1] = item
    end
    return list
end

---@param reflect_list table receives one record for each thing that reflected
function Combat:CalcReflectedDamage(targ, dmg, weapon, stimuli, reflect_list, spdmg)
    if self.ignoredamagereflect then return 0 end
    local total, special = 0, nil
    for _, source in ipairs(reflectors(targ)) do
        local amount, extra = Kit.tell(source, "damagereflect", "GetReflectedDamage",
            self.inst, dmg, weapon, stimuli, spdmg)
        if amount and (amount > 0 or extra) then
            total, special = total + amount, SpDamageUtil.MergeSpDamage(special, extra and shallowcopy(extra))
            table.insert(reflect_list,
                { inst = source, attacker = self.inst, reflected_dmg = amount, reflected_spdmg = extra })
        end
    end
    return total, special
end

function Combat:GetDamageReflect(target, damage, weapon, stimuli)
    local body = reflectors(target)[1]
    if body then Kit.tell(body, "damagereflect", "OnAttacked", self.inst, damage, weapon, stimuli) end
end

return Combat
