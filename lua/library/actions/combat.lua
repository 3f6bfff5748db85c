local Labels, Reach = require("actions/labels"), require("actions/reach")
local State, Steps = require("actions/state"), require("actions/steps")
local part, says, is_mimic = State.part, State.says, State.is_mimic

local actions = {}

local SPECIAL_ATTACKS = {
    { state_tag = "thrusting", component = "multithruster", method = "StartThrusting" },
    { state_tag = "helmsplitting", component = "helmsplitter", method = "StartHelmSplitting" },
}

local function weapon_label(combat, weapon, target)
    if weapon:HasTag("propweapon") then return "PROP" end
    if combat == nil then return nil end
    return combat:CanExtinguishTarget(target, weapon) and "RANGEDSMOTHER"
        or combat:CanLightTarget(target, weapon) and "RANGEDLIGHT"
        or target:HasTag("whackable") and weapon:HasTag("hammer") and "WHACK"
end

actions.ATTACK = {
    priority = 2, canforce = true, invalid_hold_action = true, mount_valid = true,
    strfn = function(act)
        local weapon, target = act.invobject, act.target
        if target == nil then return nil end
        return weapon and weapon_label(act.doer.replica.combat, weapon, target)
            or Labels.first(target, { "smashable", "SMASHABLE" })
    end,
    fn = function(act)
        local doer, sg = act.doer, act.doer.sg
        if sg and sg:HasStateTag("propattack") then return true end
        for _, special in ipairs(SPECIAL_ATTACKS) do
            if sg and sg:HasStateTag(special.state_tag) then
                local move = part(doer.components.combat:GetWeapon(), special.component)
                return move ~= nil and move[special.method](move, doer)
            end
        end
        doer.components.combat:DoAttack(act.target)
        return true
    end,
}
actions.CATCH = {
    priority = 3, distance = math.huge, mount_valid = true,
    fn = Steps.succeed,
}
actions.TACKLE = {
    distance = math.huge, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local tackler = act.doer.components.tackler
        return tackler ~= nil and tackler:StartTackle()
    end,
}
actions.DASH = {
    distance = math.huge, invalid_hold_action = true, mount_valid = true,
    fn = function(act)
        local point = act:GetActionPoint()
        if point then act.doer:ForceFacePoint(point) end
        return point ~= nil
    end,
}
actions.JOUST = {
    distance = math.huge, invalid_hold_action = true, rmb = true, silent_generic_fail = true,
    fn = function(act)
        local jouster = act.doer.components.joustuser
        if not (jouster and part(act.invobject, "joustsource")) then return end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return jouster:CanJoust()
    end,
}
actions.USE_WEREFORM_SKILL = {
    distance = math.huge, rmb = true,
    fn = function(act) return (act.doer:UseWereFormSkill(act)) end,
}

local function slaughter_in_hand(doer, victim)
    local place = doer:GetPosition()
    victim.Transform:SetPosition(place:Get())
    local health, murderable = victim.components.health, victim.components.murderable
    local cry = health and health.murdersound or murderable and murderable.murdersound
    if cry then doer.SoundEmitter:PlaySound(FunctionOrValue(cry, victim, doer)) end

    local count = State.stack_size(victim)
    doer:PushEvent("murdered", { victim = victim, stackmult = count })
    doer:PushEvent("killed", { victim = victim, stackmult = count })
    local lootdropper = victim.components.lootdropper
    if lootdropper then victim.causeofdeath = doer end
    for _ = 1, lootdropper and count or 0 do
        for _, prefab in ipairs(lootdropper:GenerateLoot()) do
            local loot = SpawnPrefab(prefab)
            if loot then doer.components.inventory:GiveItem(loot, nil, place) end
        end
    end
    local carried = victim.components.inventory
    if carried and victim:HasTag("drop_inventory_onmurder") then carried:TransferInventory(doer) end
    victim:Remove()
end

actions.MURDER = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local victim = act.invobject or act.target
        if not (part(victim, "health") or part(victim, "murderable")) then return end
        slaughter_in_hand(act.doer, victim.components.inventoryitem:RemoveFromOwner(true, true) or victim)
        return true
    end,
}

actions.HEAL = {
    mount_valid = true,
    strfn = function(act)
        local patient = act.target or act.doer
        local on_self = patient == act.doer and TheInput:ControllerAttached()
        if patient:HasTag("cannotheal") then return on_self and "USEONSELF" or "USE" end
        return on_self and "SELF" or nil
    end,
    -- Some creatures claim a smaller radius than their body has.
    extra_arrive_dist = function(_, _, act)
        local target = act and act.target
        if not (target and target.Physics) then return 0 end
        return math.max(0, target.Physics:GetRadius() - target:GetPhysicsRadius(0))
    end,
    fn = function(act)
        local patient, item = act.target or act.doer, act.invobject
        if not part(patient, "health") or says(patient, "health", "IsDead") or patient:HasTag("playerghost") then
            return
        end
        if part(item, "healer") then return item.components.healer:Heal(patient, act.doer) end
        if part(item, "maxhealer") then return item.components.maxhealer:Heal(patient) end
    end,
}
actions.UNPIN = {
    fn = function(act)
        if act.doer == act.target or not says(act.target, "pinnable", "IsStuck") then return end
        act.target:PushEvent("unpinned")
        return true
    end,
}
actions.REVIVE_CORPSE = {
    actionmeter = true,
    fn = function(act)
        local corpse = part(act.target, "revivablecorpse")
        if corpse == nil then return end
        if corpse:CanBeRevivedBy(act.doer) then corpse:Revive(act.doer) end
        return true
    end,
}
actions.RESETMINE = {
    priority = 3,
    fn = function(act)
        local mine = act.target.components.mine
        if mine == nil then return end
        mine:Reset()
        return true
    end,
}

local pouncing_range = Reach.within(7)

local function capture_with(name, method)
    return function(act)
        local catcher = part(act.invobject, name)
        if catcher and is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        if not (catcher and act.target) then return false end
        return catcher[method](catcher, act.target, act.doer)
    end
end

actions.POUNCECAPTURE = {
    priority = 3, distance = 5, canforce = true,
    fn = capture_with("gestaltcage", "Capture"),
    rangecheckfn = pouncing_range,
}
actions.DIVEGRAB = {
    priority = 3, distance = 5, canforce = true,
    fn = capture_with("moonstormstaticcatcher", "Catch"),
    rangecheckfn = pouncing_range,
}

return actions
