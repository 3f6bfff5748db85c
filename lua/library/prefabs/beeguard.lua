local body, swear_in = require("prefabs/creatures/body"), require("prefabs/creatures/beeguardduty")

local SEE_PLAYER_DIST, FRIENDLY_HUNT_DIST, KEEP_TARGET_DIST = 15, 5, 40
local SHARE_DIST, MAX_SHARES, UNSEEN_LIFE = 20, 6, 10
local QUARRY_TAGS, SPARED_TAGS = { "_combat", "_health" }, { "INLIMBO", "noauradamage", "bee", "companion" }
local QUARRY_KINDS = { "monster", "prey" }

local LOOK = {
    bank = "bee_guard", build = "bee_guard_build", anim = "idle", faces = 6, scale = 1.4, shadow = { 1.2, 0.75 },
    physics = MakeFlyingCharacterPhysics, mass = 1.5, radius = 0.75,
    tags = { "insect", "bee", "monster", "hostile", "scarytoprey", "flying", "ignorewalkableplatformdrowning" },
}
local SOUNDS = {
    attack = "dontstarve/bee/killerbee_attack",
    buzz = "dontstarve/bee/bee_fly_LP",
    hit = "dontstarve/creatures/together/bee_queen/beeguard/hurt",
    death = "dontstarve/creatures/together/bee_queen/beeguard/death",
}

local function focus_on(inst)
    local focus = inst._focustarget
    if focus and not (focus:IsValid() and inst.components.combat:CanTarget(focus)) then inst:FocusTarget(nil) end
    return inst._focustarget
end

local function retarget(inst)
    local combat = inst.components.combat
    if inst:IsFriendly() then
        local function can_sting(other) return combat:CanTarget(other) end
        return FindEntity(inst:GetQueen() or inst, FRIENDLY_HUNT_DIST, can_sting, QUARRY_TAGS, SPARED_TAGS,
            QUARRY_KINDS)
    end
    if focus_on(inst) then return inst._focustarget, not combat:TargetIs(inst._focustarget) end
    return FindClosestPlayerToInst(inst, SEE_PLAYER_DIST, true)
end

local function keep_target(inst, target)
    return focus_on(inst) == target
        or inst.components.combat:CanTarget(target) and inst:IsNear(target, KEEP_TARGET_DIST)
end

local function OnAttacked(inst, data)
    if data.attacker == nil or data.attacker == inst:GetQueen() then return end
    inst.components.combat:SetTarget(focus_on(inst) or data.attacker)
    inst.components.combat:ShareTarget(data.attacker, SHARE_DIST, function(other)
        return other:HasTag("bee") and not other:IsInLimbo() and not other.components.health:IsDead()
            and other:HasTag("companion") == inst:IsFriendly() and not other:HasTag("epic")
    end, MAX_SHARES)
end

local function sting_allergic(_, target)
    return target:HasTag("allergictobees") and TUNING.BEE_ALLERGY_EXTRADAMAGE or 0
end

local function enable_buzz(inst, enable)
    if inst.buzzing == enable then return end
    inst.buzzing = enable
    if not enable then return inst.SoundEmitter:KillSound("buzz") end
    if not inst:IsAsleep() then inst.SoundEmitter:PlaySound(inst.sounds.buzz, "buzz") end
end

local function set_unseen(inst, unseen)
    if inst._sleeptask then inst._sleeptask:Cancel() end
    local fades = unseen and not (inst:IsFriendly() or inst.components.health:IsDead())
    inst._sleeptask = fades and inst:DoTaskInTime(UNSEEN_LIFE, inst.Remove) or nil
    inst.SoundEmitter:KillSound("buzz")
    if inst.buzzing and not unseen then inst.SoundEmitter:PlaySound(inst.sounds.buzz, "buzz") end
end

local function add_combat(inst)
    local combat = inst:AddComponent("combat")
    combat:SetDefaultDamage(TUNING.BEEGUARD_DAMAGE)
    combat:SetAttackPeriod(TUNING.BEEGUARD_ATTACK_PERIOD)
    combat:SetRange(TUNING.BEEGUARD_ATTACK_RANGE)
    combat:SetRetargetFunction(2, retarget)
    combat:SetKeepTargetFunction(keep_target)
    combat.playerdamagepercent, combat.hiteffectsymbol = 0.5, "mane"
    combat.battlecryenabled, combat.bonusdamagefn = false, sting_allergic
end

local function create()
    local inst = body(LOOK)
    MakeInventoryFloatable(inst)
    if not TheWorld.ismastersim then return inst end
    inst.sounds, inst.buzzing, inst.hit_recovery, inst.EnableBuzz = SOUNDS, true, 1, enable_buzz
    function inst:OnEntitySleep() set_unseen(self, true) end
    function inst:OnEntityWake() set_unseen(self, false) end

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed, locomotor.pathcaps = TUNING.BEEGUARD_SPEED, { allowocean = true }
    locomotor:EnableGroundSpeedMultiplier(false)
    locomotor:SetTriggersCreep(false)
    inst:AddComponent("health"):SetMaxHealth(TUNING.BEEGUARD_HEALTH)
    add_combat(inst)
    inst:AddComponent("lootdropper"):AddChanceLoot("stinger", 0.01)
    inst:AddComponent("sleeper"):SetResistance(4)
    inst.components.sleeper.diminishingreturns = true
    for name in ("inspectable entitytracker knownlocations stuckdetection"):gmatch("%S+") do
        inst:AddComponent(name)
    end
    MakeSmallBurnableCharacter(inst, "mane")
    MakeSmallFreezableCharacter(inst, "mane")
    inst.components.freezable:SetResistance(2)
    inst.components.freezable.diminishingreturns = true
    MakeHauntablePanic(inst)
    swear_in(inst)
    inst:SetStateGraph("SGbeeguard")
    inst:SetBrain(require("brains/beeguardbrain"))

    inst:ListenForEvent("attacked", OnAttacked)
    inst:ListenForEvent("onattackother", function() inst.components.stuckdetection:Reset() end)
    return inst
end

return Prefab("beeguard", create)
