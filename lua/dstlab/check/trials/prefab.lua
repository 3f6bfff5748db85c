-- What players and the world do to an entity, each on a new one.
local Props = require("dstlab/check/props")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")
local Traits = require("dstlab/check/traits")
local host = require("dstlab/host")

local MOMENT, SECOND = 5, 30
local BRAIN_TICKS = 150
local NEARBY = 1.5
local LONG_ABSENCE_DAYS = 20
local GIFTS = { "food", "meat", "material", "tool", "armour" }
local EQUIPPING = { equip = true, wear = true }

local trials, order, fits = {}, {}, {}

--- Defines a trial on a new entity of the subject, with the player beside it.
local function trial(name, phase, doing, applies, act)
    order[#order + 1], fits[name] = name, applies
    trials[name] = function(job)
        local player = EQUIPPING[name] and Stage.wearer() or Stage.player()
        Stage.doing("spawn", "spawning %s")
        local inst = Lab.spawn(job.subject, NEARBY, 0)
        Lab.step(1)
        Stage.doing(phase, doing)
        if inst:IsValid() and applies(inst.components, inst, player) then
            act(inst, player, inst.components)
            Stage.wait(MOMENT)
        end
    end
end

local function can_carry(parts)
    return parts.inventoryitem and parts.inventoryitem.cangoincontainer ~= false
end

local function is_mortal(parts)
    return parts.health and not parts.health.invincible and not parts.health:IsDead()
end

local function attack(attacker, target)
    if attacker:IsValid() and target:IsValid() and attacker.components.combat:CanTarget(target) then
        attacker.components.combat:DoAttack(target)
    end
end

function trials.spawn(job)
    local notes = Stage.notes()
    Stage.doing("spawn", "spawning %s")
    local inst = SpawnPrefab(job.subject)
    if not inst then
        return
    end
    notes.spawned, notes.standing = true, Traits.standing(inst, job.subject)
    notes.persists = inst:IsValid() and inst.persists and inst.Transform ~= nil
    Stage.doing("live", "letting a new %s live for a second")
    Stage.place(inst, 30, 0)
    Stage.wait(SECOND)
    if not inst:IsValid() or not inst.Transform or inst:HasTag("player") then
        return
    end
    notes.wearer = inst.components.equippable and inst.components.equippable.restrictedtag
    for _, name in ipairs(order) do
        if fits[name](inst.components, inst) then
            Stage.follow_with(name)
        end
    end
    if job.role == "patched" and notes.persists then
        Stage.follow_with("generate")
    end
    if notes.standing ~= "helper" or inst.components.inspectable then
        Stage.follow_with("offer", "action")
    end
    Stage.doing("remove", "removing %s")
    inst:Remove()
    Lab.step(1)
end

trial("brain", "brain", "running the brain of %s beside a player", function(_, inst)
    return inst.brainfn or inst.brain
end, function(inst)
    Stage.wait(BRAIN_TICKS)
    if inst:IsValid() then
        Stage.doing("brain", "putting %s to sleep, far from players, and waking it")
        host.sleep(inst.GUID)
        Stage.wait(MOMENT)
        if inst:IsValid() then
            host.wake(inst.GUID)
        end
    end
end)

trial("attack", "attack", "attacking %s", function(parts)
    return parts.combat and is_mortal(parts)
end, function(inst, player)
    attack(player, inst)
    Stage.doing("attack", "letting %s fight back")
    Stage.wait(inst.sg and 3 * SECOND or MOMENT)
end)

trial("work", "work", "working %s to the end", function(parts)
    return parts.workable and parts.workable:CanBeWorked() and parts.workable:GetWorkAction()
end, function(inst, player, parts)
    parts.workable:WorkedBy(player, 1)
    Lab.step(1)
    if inst:IsValid() and parts.workable and parts.workable:CanBeWorked() then
        parts.workable:Destroy(player)
    end
    Stage.wait(SECOND)
end)

local function can_equip(parts, _, player)
    return parts.equippable and parts.inventoryitem and not (player and parts.equippable:IsRestricted(player))
end

trial("equip", "equip", "equipping %s", can_equip, function(inst, player, parts)
    local slot = parts.equippable.equipslot
    player.components.inventory:Equip(inst)
    Stage.wait(SECOND)
    local foe = Stage.prop("creature", 0, NEARBY)
    if foe then
        Stage.doing("equip", "fighting with %s equipped")
        attack(player, foe)
        attack(foe, player)
        Stage.wait(SECOND)
    end
    Stage.doing("equip", "unequipping %s")
    if player.components.inventory:GetEquippedItem(slot) == inst then
        player.components.inventory:DropItem(inst, true)
    end
end)

trial("wear", "equip", "wearing %s out", function(parts, inst, player)
    return (parts.finiteuses or parts.armor or parts.fueled) and can_equip(parts, inst, player)
end, function(inst, player, parts)
    player.components.inventory:Equip(inst)
    Lab.step(1)
    if not inst:IsValid() then
        return
    elseif parts.finiteuses then
        parts.finiteuses:Use(parts.finiteuses:GetUses())
    elseif parts.armor then
        parts.armor:TakeDamage(parts.armor.condition)
    elseif parts.fueled and parts.fueled.consuming then
        parts.fueled:DoDelta(-parts.fueled.currentfuel)
    end
end)

trial("trade", "trade", "offering things to %s", function(parts)
    return parts.trader and parts.trader.enabled
end, function(inst, player, parts)
    for _, name in ipairs(Props.names(GIFTS)) do
        Stage.doing("trade", "giving " .. name .. " to %s")
        local gift = Lab.give(player, name)
        if gift and inst:IsValid() and parts.trader and parts.trader:AbleToAccept(gift, player) then
            parts.trader:AcceptGift(player, gift)
        end
        Stage.wait(MOMENT)
    end
end)

trial("pickup", "pickup", "picking %s up and dropping it", function(parts)
    return can_carry(parts) and parts.inventoryitem.canbepickedup
end, function(inst, player)
    BufferedAction(player, inst, ACTIONS.PICKUP):Do()
    Stage.wait(MOMENT)
    if inst:IsValid() and inst.components.inventoryitem.owner == player then
        player.components.inventory:DropItem(inst, true)
    end
end)

trial("eat", "eat", "eating %s", function(parts, inst, player)
    return parts.edible and parts.inventoryitem and (not player or player.components.eater:CanEat(inst))
end, function(inst, player)
    player.components.inventory:GiveItem(inst)
    if inst:IsValid() then
        player.components.eater:Eat(inst, player)
    end
    Stage.wait(SECOND)
end)

trial("cook", "cook", "cooking %s on a fire", function(parts)
    return parts.cookable and can_carry(parts)
end, function(inst, player)
    local fire = Stage.prop("fire")
    player.components.inventory:GiveItem(inst)
    if fire and inst:IsValid() then
        BufferedAction(player, fire, ACTIONS.COOK, inst):Do()
    end
end)

trial("spoil", "spoil", "letting %s spoil", function(parts)
    return parts.perishable
end, function(_, _, parts)
    parts.perishable:Perish()
end)

trial("age", "age", "letting many days pass for %s", function(parts, inst)
    return inst.persists and (parts.growable or parts.pickable or parts.timer or inst.OnLongUpdate)
end, function(inst)
    for _ = 1, 2 do
        if inst:IsValid() then
            inst:LongUpdate(LONG_ABSENCE_DAYS * TUNING.TOTAL_DAY_TIME)
            Stage.wait(MOMENT)
        end
    end
end)

local function follows_the_calendar(_, inst)
    for name in pairs(inst.worldstatewatching or {}) do
        for word in ("phase day dusk night season winter spring summer autumn"):gmatch("%a+") do
            if tostring(name):find(word, 1, true) then
                return true
            end
        end
    end
end

trial("year", "world", "passing a year with %s", follows_the_calendar, function()
    Stage.pass_a_year("%s", 2)
end)

trial("burn", "burn", "burning %s", function(parts, inst)
    return parts.burnable and not parts.fueled and not inst:HasTag("fireimmune") and not parts.burnable:IsBurning()
end, function(inst, player, parts)
    parts.burnable:Ignite(nil, player, player)
    Stage.wait(MOMENT)
    local task = inst:IsValid() and parts.burnable and parts.burnable:IsBurning() and parts.burnable.task
    if task and task.fn then
        -- The fire's own timer, run early, is what leaves the thing burnt.
        local finish, arguments = task.fn, task.arg or {}
        task:Cancel()
        finish(unpack(arguments, 1, arguments.n or #arguments))
    end
end)

trial("kill", "kill", "killing %s", is_mortal, function(inst, player, parts)
    if parts.combat and player.components.combat:CanTarget(inst) then
        parts.combat:GetAttacked(player, parts.health.maxhealth * 1000)
    else
        parts.health:Kill()
    end
    Stage.wait(2 * SECOND)
end)

trial("save", "save", "saving %s", function(_, inst)
    return inst.persists and not inst.entity:GetParent()
end, function(inst)
    local record = Saving.record_of(inst)
    inst:Remove()
    Stage.doing("save", "loading %s from its save record")
    Saving.load(record)
end)

-- World generation writes records with no data, even for prefabs that always save some.
function trials.generate(job)
    Stage.doing("generate", "loading %s as world generation places it, with no saved data")
    Saving.load({ prefab = job.subject, x = 30, z = 0 })
    Stage.wait(MOMENT)
end

return { trials = trials }
