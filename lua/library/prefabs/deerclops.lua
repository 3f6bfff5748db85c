local body = require("prefabs/creatures/body")

local TARGET_DIST, BASE_DIST = 16, 40
local STRUCTURES_PER_HARASS, MIN_STAY = 5, 120
local FREEZE_POWER, CHILL = 2, -8
local FIGHTER_TAGS, BENEATH_NOTICE_TAGS = { "_combat" }, { "prey", "smallcreature", "INLIMBO" }
local STRUCTURE_TAGS = { "structure" }

local LOOK = {
    bank = "deerclops", build = "deerclops_build", anim = "idle_loop", faces = 4, scale = 1.65, shadow = { 6, 3.5 },
    physics = MakeGiantCharacterPhysics, mass = 1000, radius = 0.5,
    tags = { "epic", "monster", "hostile", "deerclops", "scarytoprey", "largecreature" },
}

local SOUNDS = {}
for name in ("attack charge death hurt step swipe taunt_grrr taunt_howl"):gmatch("%S+") do
    SOUNDS[name] = "dontstarve/creatures/deerclops/" .. name
end

local loot = { { "deerclops_eyeball", 1 }, { "chesspiece_deerclops_sketch", 1 } }
for i = 1, 8 do
    table.insert(loot, i, { "meat", 1 })
end
SetSharedLootTable("deerclops", loot)

local function is_sated(inst)
    return inst.structuresDestroyed >= STRUCTURES_PER_HARASS
end

local function wants_to_leave(inst)
    return not (TheWorld.state.iswinter or TUNING.DEERCLOPS_ATTACKS_OFF_SEASON)
        or not inst.components.combat:HasTarget() and inst:IsSated() and inst:GetTimeAlive() >= MIN_STAY
end

local function retarget(inst)
    local reach = inst:GetPhysicsRadius(0) + TUNING.DEERCLOPS_ATTACK_RANGE
    return FindEntity(inst, TARGET_DIST, function(other)
        return inst.components.combat:CanTarget(other) and (other.components.combat:TargetIs(inst)
            or other:IsNear(inst, reach))
    end, FIGHTER_TAGS, BENEATH_NOTICE_TAGS)
end

local function keep_target(inst, target)
    return inst.components.combat:CanTarget(target)
end

local function find_base_to_attack(inst, data)
    local structure = not inst.ignorebase and GetClosestInstWithTag(STRUCTURE_TAGS, data.target, BASE_DIST)
    if structure then inst.components.knownlocations:RememberLocation("targetbase", structure:GetPosition()) end
end

local function OnAttacked(inst, data)
    inst.components.combat:SetTarget(data.attacker)
end

local function after_working(inst, data)
    if not (data.target and AllRecipes[data.target.prefab]) then return end
    inst.structuresDestroyed = inst.structuresDestroyed + 1
    if inst:IsSated() then inst.components.knownlocations:ForgetLocation("targetbase") end
end

local function chill(inst, data)
    local victim = data.target
    if victim == nil or victim.components.health and victim.components.health:IsDead() then return end
    local freezable, temperature = victim.components.freezable, victim.components.temperature
    if freezable then freezable:AddColdness(inst.freezepower or FREEZE_POWER) end
    if temperature then
        local above_freezing = temperature:GetCurrent() - math.max(temperature.mintemp, 0)
        if above_freezing > 0 then temperature:DoDelta(math.max(CHILL, -above_freezing)) end
    end
    if freezable then freezable:SpawnShatterFX() end
end

local function leave_unseen(inst)
    if not inst:WantsToLeave() then return end
    inst.structuresDestroyed = 0
    TheWorld:PushEvent("storehassler", inst)
    inst:Remove()
end

local function sanity_aura(inst)
    return inst.components.combat:HasTarget() and -TUNING.SANITYAURA_HUGE or -TUNING.SANITYAURA_LARGE
end

local function add_combat(inst)
    local combat = inst:AddComponent("combat")
    combat:SetDefaultDamage(TUNING.DEERCLOPS_DAMAGE)
    combat:SetRange(TUNING.DEERCLOPS_ATTACK_RANGE)
    combat:SetAttackPeriod(TUNING.DEERCLOPS_ATTACK_PERIOD)
    combat:SetRetargetFunction(1, retarget)
    combat:SetKeepTargetFunction(keep_target)
    combat.playerdamagepercent, combat.hiteffectsymbol = TUNING.DEERCLOPS_DAMAGE_PLAYER_PERCENT, "deerclops_body"
end

local function create()
    local inst = body(LOOK)
    if not TheWorld.ismastersim then return inst end
    inst.sounds, inst.build, inst.structuresDestroyed = SOUNDS, LOOK.build, 0
    inst.IsSated, inst.WantsToLeave = is_sated, wants_to_leave
    function inst:SwitchToEightFaced() self.Transform:SetEightFaced() end
    function inst:SwitchToFourFaced() self.Transform:SetFourFaced() end
    function inst:OnSave(data) data.structuresDestroyed = self.structuresDestroyed end
    function inst:OnLoad(data) self.structuresDestroyed = data and data.structuresDestroyed or 0 end

    inst:AddComponent("locomotor").walkspeed = 3
    inst:AddComponent("health"):SetMaxHealth(TUNING.DEERCLOPS_HEALTH)
    add_combat(inst)
    inst:AddComponent("sanityaura").aurafn = sanity_aura
    inst:AddComponent("sleeper"):SetResistance(4)
    inst:AddComponent("lootdropper"):SetChanceLootTable("deerclops")
    inst:AddComponent("inspectable"):RecordViews()
    inst:AddComponent("knownlocations")
    inst:AddComponent("explosiveresist")
    inst:AddComponent("drownable")
    MakeLargeBurnableCharacter(inst, "deerclops_body")
    MakeHugeFreezableCharacter(inst, "deerclops_body")
    inst:SetStateGraph("SGdeerclops")
    inst:SetBrain(require("brains/deerclopsbrain"))

    inst:ListenForEvent("attacked", OnAttacked)
    inst:ListenForEvent("newcombattarget", find_base_to_attack)
    inst:ListenForEvent("working", after_working)
    inst:ListenForEvent("onhitother", chill)
    inst:ListenForEvent("entitysleep", leave_unseen)
    inst:ListenForEvent("death", function() TheWorld:PushEvent("hasslerkilled", inst) end)
    inst:ListenForEvent("onremove", function() TheWorld:PushEvent("hasslerremoved", inst) end)
    return inst
end

return Prefab("deerclops", create)
