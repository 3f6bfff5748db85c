local Parts = require("gameonly/parts")

local QUARRY_TAGS, SPARED_TAGS = { "_combat", "_health" }, { "prey" }
local QUARRY_KINDS = { "character", "monster", "animal" }

SetSharedLootTable("tentacle", {
    { "monstermeat", 1 }, { "monstermeat", 1 }, { "tentaclespike", 0.5 }, { "tentaclespots", 0.2 },
})

local function is_within_reach(inst, other)
    return other:IsValid() and other.entity:IsVisible() and not IsEntityDead(other)
        and other:IsNear(inst, TUNING.TENTACLE_STOPATTACK_DIST)
end

local function retarget(inst)
    return FindEntity(inst, TUNING.TENTACLE_ATTACK_DIST, function(other)
        return other.prefab ~= inst.prefab and is_within_reach(inst, other)
    end, QUARRY_TAGS, SPARED_TAGS, QUARRY_KINDS)
end

local function create()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddPhysics():SetCylinder(0.25, 2)
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("tentacle")
    inst.AnimState:SetBuild("tentacle")
    for tag in ("monster hostile wet WORM_DANGER tentacle NPCcanaggro"):gmatch("%S+") do
        inst:AddTag(tag)
    end
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("health"):SetMaxHealth(TUNING.TENTACLE_HEALTH)
    local combat = inst:AddComponent("combat")
    combat:SetRange(TUNING.TENTACLE_ATTACK_DIST)
    combat:SetDefaultDamage(TUNING.TENTACLE_DAMAGE)
    combat:SetAttackPeriod(TUNING.TENTACLE_ATTACK_PERIOD)
    combat:SetRetargetFunction(GetRandomWithVariance(2, 0.5), retarget)
    combat:SetKeepTargetFunction(is_within_reach)
    inst:AddComponent("sanityaura").aura = -TUNING.SANITYAURA_MED
    inst:AddComponent("lootdropper"):SetChanceLootTable("tentacle")
    inst:AddComponent("inspectable")
    MakeLargeFreezableCharacter(inst)
    Parts.of_prefab(inst, "tentacle", { components = "acidinfusible" })
    inst:SetStateGraph("SGtentacle")
    return inst
end

return Prefab("tentacle", create)
