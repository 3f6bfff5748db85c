-- Attacking, and being hit.
local Do = require("stategraphs/player/steps")

local FISTS = { animation = Do.play("punch"), frames = 24, hit = 8, cries = true }
local SWING = { animation = Do.play("atk_pre", "atk"), frames = 13, hit = 8, cries = true }
local STYLES = {
    { tag = "toolpunch", animation = Do.play("toolpunch"), frames = 13, hit = 8 },
    { tag = "whip", animation = Do.play("whip_pre", "whip"), frames = 17, hit = 10 },
    {
        tag = "pocketwatch", animation = Do.play("pocketwatch_atk_pre", "pocketwatch_atk"), frames = 15, hit = 10,
        cries = true,
    },
    { tag = "book", animation = Do.play("attack_book"), frames = 19, hit = 10 },
    { tag = "jab", animation = Do.play("spearjab_pre", "spearjab"), frames = 21, hit = 8 },
    { tag = "lancejab", animation = Do.play("lancejab_pre", "lancejab"), frames = 21, hit = 8 },
}

local function style_of(inst)
    local item = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if item == nil then return FISTS end
    for _, style in ipairs(STYLES) do
        if item:HasTag(style.tag) then return style end
    end
    return item.components.weapon ~= nil and not item:HasTag("punch") and SWING or FISTS
end

local function begin(inst, style)
    local combat, memory = inst.components.combat, inst.sg.statemem
    if combat:InCooldown() then return Do.now(inst, Do.untag("abouttoattack"), Do.cancel, Do.resume) end
    local target = inst.bufferedaction and inst.bufferedaction.target
    combat:SetTarget(target)
    combat:StartAttack()
    Do.now(inst, Do.stop, style.animation)
    inst.sg:SetTimeout(math.max(style.frames * FRAMES, combat.min_attack_period))
    memory.hitframe = style.hit
    if target == nil then return end
    if style.cries then combat:BattleCry() end
    if target:IsValid() then
        inst:FacePoint(target:GetPosition())
        memory.attacktarget, memory.retarget = target, target
    end
end

local function hit_at(frame)
    return function(inst)
        if inst.sg.statemem.hitframe == frame then Do.now(inst, Do.act, Do.untag("abouttoattack")) end
    end
end

local function finish(inst)
    inst.components.combat:SetTarget(nil)
    if inst.sg:HasStateTag("abouttoattack") then inst.components.combat:CancelAttack() end
end

local function attack(enter, frames, on)
    local description = {
        tags = "attack abouttoattack notalking autopredict", enter = enter, exit = finish,
        timeout = { Do.untag("attack"), Do.tag("idle") }, animqueueover = Do.idle,
        on = on or { equip = Do.idle, unequip = Do.idle },
    }
    for _, frame in ipairs(frames) do description[frame] = hit_at(frame) end
    return description
end

--- Waking on every tick, as the game's state does, decides which tick the blow rounds to.
local function every_tick(description)
    description.update = {}
    return description
end

local function ranged(style, on)
    return attack(function(inst) begin(inst, style) end, { style.hit }, on)
end

local function stun(animation, default_frames)
    return function(inst, frozen)
        Do.now(inst, Do.stop, Do.cancel, Do.pause_prediction, Do.play(animation))
        inst.sg:SetTimeout((frozen == true and 10 or default_frames) * FRAMES)
    end
end

local function push(inst, data)
    Do.now(inst, Do.dismount, Do.stop, Do.cancel, Do.play("knockback_high"))
    local knocker = data and data.knocker
    if knocker == nil or data.radius == nil or not knocker:IsValid() then return end
    local nearness = math.max(0, 1 - inst:GetDistanceSqToInst(knocker) / (data.radius * data.radius))
    inst.sg.statemem.speed = -12 * (data.strengthmult or 1) * (0.7 + 0.3 * nearness)
    inst:ForceFacePoint(knocker.Transform:GetWorldPosition())
    inst.Physics:SetMotorVel(inst.sg.statemem.speed, 0, 0)
end

local function slide(inst)
    local memory = inst.sg.statemem
    if memory.speed == nil then return end
    memory.speed = math.min(0, memory.speed + 0.75)
    inst.Physics:SetMotorVel(memory.speed, 0, 0)
end

local function stop_sliding(inst)
    inst.Physics:Stop()
end

local function charger(inst)
    local weapon = inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    return weapon and weapon.components.aoecharging
end

local function start_charging(inst)
    Do.now(inst, Do.stop, Do.play("slingshot_alt_pre", "slingshot_lag"))
    if charger(inst) == nil then return Do.idle(inst) end
    charger(inst):SetChargingOwner(inst)
end

local function loose(inst)
    if charger(inst) ~= nil then charger(inst):ReleaseChargedAttack(inst, inst.sg.statemem.chargeticks) end
end

return {
    attack = every_tick(attack(function(inst) begin(inst, style_of(inst)) end, { 8, 10 })),
    slingshot_charge = {
        tags = "aoecharging busy", enter = start_charging, [90] = Do.idle,
        on = {
            chargingreticulecancelled = Do.idle, unequip = Do.idle,
            chargingreticulereleased = function(inst, data) inst.sg:GoToState("slingshot_special2", data) end,
        },
    },
    slingshot_special2 = {
        tags = "busy",
        enter = function(inst, data)
            inst.sg.statemem.chargeticks = data.chargeticks
            Do.now(inst, Do.play("slingshot"))
        end,
        [4] = loose, [8] = Do.resume,
    },
    blowdart = every_tick(ranged({ animation = Do.play("dart_pre", "dart"), frames = 18, hit = 14 })),
    throw = ranged({ animation = Do.play("throw_pre", "throw"), frames = 12, hit = 7 }, { equip = Do.idle }),
    hit = {
        tags = "busy pausepredict keepchannelcasting", enter = stun("hit", 6),
        timeout = { Do.untag("keepchannelcasting"), Do.resume }, animover = Do.idle,
    },
    knockback = {
        tags = "busy jumping knockback nodangle nointerrupt nomorph nopredict", enter = push, update = slide,
        [10] = Do.untag("nointerrupt", "jumping"), animover = Do.go("knockback_pst"), exit = stop_sliding,
    },
    knockbacklanded = {
        tags = "busy jumping knockback nointerrupt nomorph nopredict",
        enter = function(inst, data)
            push(inst, data)
            Do.now(inst, Do.play("hit_spike_heavy"), Do.timeout(11))
        end,
        update = slide, [10] = Do.untag("nointerrupt", "jumping"), timeout = Do.resume, exit = stop_sliding,
    },
}
