local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED, INVENTORY = {}, {}, {}, {}, {}

local says = Client.says
local Storage = require("componentactions/storage")

function SCENE.combat(inst, doer, right)
    return not right and doer:CanDoAction(ACTIONS.ATTACK) and not IsEntityDead(inst, true)
        and says(inst, "combat", "CanBeAttacked", doer) and "ATTACK"
end

local function can_wield(doer, weapon)
    return (weapon:HasAnyTag("projectile", "rangedweapon") or not Client.is_riding(doer))
        and not weapon:HasTag("outofammo")
end

local function is_fair_game(doer, target)
    return not (doer.TargetForceAttackOnly and doer:TargetForceAttackOnly(target))
        and target.replica.combat:CanBeAttacked(doer) and not doer.replica.combat:IsAlly(target)
end

local function needs_forcing(doer, weapon, target)
    return doer:HasTag("player") and target:HasTag("player")
        or weapon:HasTag("tranquilizer") and not target:HasTag("sleeper")
end

function EQUIPPED.weapon(inst, doer, target, right)
    local combat = doer.replica.combat
    if not (combat and can_wield(doer, inst)) then return end
    if combat:CanExtinguishTarget(target, inst) then return "ATTACK" end
    if right then return combat:CanLightTarget(target, inst) and "ATTACK" end
    if target:HasAnyTag("wall", "mustforceattack") or target.replica.combat == nil then return end
    return combat:CanTarget(target) and is_fair_game(doer, target)
        and (target:HasTag("mole") and inst:HasTag("hammer") or not needs_forcing(doer, inst, target)) and "ATTACK"
end

local function strike_from_cursor(inst, doer, target)
    if not (says(doer, "combat", "CanTarget", target) and can_wield(doer, inst)) then return end
    if target.replica.combat == nil then return "ATTACK" end
    local would_light = inst:HasTag("lighter") and target:HasAnyTag("canlight", "nolight")
    return is_fair_game(doer, target) and not needs_forcing(doer, inst, target) and not would_light and "ATTACK"
end

function USEITEM.weapon(inst, doer, target, right)
    local item = inst.replica.inventoryitem
    if item and Storage.takes_items(target) then
        return not Storage.is_bound_elsewhere(item, target) and Storage.put_in(inst, doer, target)
    end
    if Storage.is_building_site(target) then
        return not (item and Storage.is_bound_elsewhere(item, target)) and Storage.build_with(inst, doer, target)
    end
    return not right and strike_from_cursor(inst, doer, target)
end

function POINT.joustsource(_, doer, pos, right)
    return right and not Client.is_riding(doer) and TheWorld.Map:IsAboveGroundAtPoint(pos:Get()) and "JOUST"
end

function EQUIPPED.joustsource(_, doer, _, right)
    return right and not Client.is_riding(doer) and "JOUST"
end

SCENE.catcher = Rules.when_tagged("cancatch", "CATCH")

function SCENE.projectile(inst, doer)
    return inst:HasTag("catchable") and doer:HasTag("cancatch") and "CATCH"
end

function SCENE.mine(inst, _, right)
    return right and inst:HasTag("minesprung") and not inst:HasTag("mine_not_reusable") and "RESETMINE"
end

function SCENE.pinnable(inst, doer)
    return inst ~= doer and inst:HasTag("pinned") and not doer:HasTag("pinned") and "UNPIN"
end

function SCENE.revivablecorpse(inst, doer)
    return inst.components.revivablecorpse:CanBeRevivedBy(doer) and "REVIVE_CORPSE"
end

function INVENTORY.health(inst)
    return inst.replica.health:CanMurder() and "MURDER"
end

INVENTORY.murderable = Rules.always("MURDER")

local function can_heal(remedy, patient)
    return says(patient, "health", "CanHeal") or patient.replica.health and remedy and remedy:HasTag("healerbuffs")
end

local function can_tend(doer, patient)
    if Client.is_riding(doer) then return Client.carries(doer, patient) end
    return not Client.is_riding(patient)
end

function INVENTORY.healer(inst, doer) return can_heal(inst, doer) and "HEAL" end

function INVENTORY.maxhealer(_, doer) return can_heal(nil, doer) and "HEAL" end

function USEITEM.healer(inst, doer, target) return can_heal(inst, target) and can_tend(doer, target) and "HEAL" end

function USEITEM.maxhealer(_, doer, target) return can_heal(nil, target) and can_tend(doer, target) and "HEAL" end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
