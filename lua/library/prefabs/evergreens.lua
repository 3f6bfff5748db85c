-- The pine tree, from cone to stump.
require("prefabutil")
local entity = require("prefabs/shared/entity")
local items = require("prefabs/shared/item")

local function stage(name, chops, loot)
    return {
        name = name,
        time = function(_, number)
            local time = TUNING.EVERGREEN_GROW_TIME[number]
            return GetRandomWithVariance(time.base, time.random)
        end,
        fn = function(inst)
            inst.components.workable:SetWorkLeft(TUNING[chops] or chops)
            inst.components.lootdropper:SetLoot(loot)
            inst:AddOrRemoveTag("shelter", name ~= "old")
        end,
        growfn = function(inst) inst.AnimState:PlayAnimation("sway1_loop_" .. name, true) end,
    }
end

local STAGES = {
    stage("short", "EVERGREEN_CHOPS_SMALL", { "log" }),
    stage("normal", "EVERGREEN_CHOPS_NORMAL", { "log", "log", "pinecone" }),
    stage("tall", "EVERGREEN_CHOPS_TALL", { "log", "log", "log", "pinecone", "pinecone" }),
    stage("old", 1, { "pinecone" }),
}

local function yields(inst, action, prefab)
    local workable = inst.components.workable
    workable:SetWorkAction(action)
    workable:SetWorkLeft(1)
    workable:SetOnFinishCallback(function()
        inst.components.lootdropper:SpawnLootPrefab(prefab)
        inst:Remove()
    end)
end

local function stop_living(inst, tag)
    for _, component in ipairs({ "growable", "burnable", "propagator" }) do inst:RemoveComponent(component) end
    inst:RemoveTag("shelter")
    inst:AddTag(tag)
end

local function make_stump(inst)
    stop_living(inst, "stump")
    RemovePhysicsColliders(inst)
    MakeSmallBurnable(inst)
    MakeSmallPropagator(inst)
    yields(inst, ACTIONS.DIG, "log")
    inst.AnimState:PlayAnimation("stump_normal")
end

local function make_burnt(inst)
    stop_living(inst, "burnt")
    yields(inst, ACTIONS.CHOP, "charcoal")
    inst.AnimState:PlayAnimation("burnt_normal")
end

local function fell(inst)
    inst.components.lootdropper:DropLoot()
    make_stump(inst)
end

local function on_save(inst, data)
    data.stump, data.burnt = inst:HasTag("stump") or nil, inst:HasAnyTag("burnt", "fire") or nil
end

local function on_load(inst, data)
    if data and data.stump then
        make_stump(inst)
    elseif data and data.burnt then
        make_burnt(inst)
    end
end

local function tree(name, first_stage, finish)
    return Prefab(name, function()
        local inst = entity({ "evergreen_short", "evergreen_new", "sway1_loop_normal" },
            { "plant", "tree", "evergreens", "evergreen" })
        MakeObstaclePhysics(inst, 0.25)
        inst:SetPrefabName("evergreen")
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        inst:AddComponent("lootdropper")
        inst:AddComponent("workable"):SetOnFinishCallback(fell)
        MakeLargeBurnable(inst, TUNING.TREE_BURN_TIME)
        inst.components.burnable:SetOnBurntFn(make_burnt)
        MakeMediumPropagator(inst)
        MakeHauntableWorkAndIgnite(inst)

        local growable = inst:AddComponent("growable")
        growable.stages, growable.loopstages, growable.springgrowth, growable.magicgrowable = STAGES, true, true, true
        growable:SetStage(first_stage or math.random(3))
        growable:StartGrowing()
        inst.OnSave, inst.OnLoad = on_save, on_load
        if finish then finish(inst) end
        return inst
    end)
end

local function seedling()
    local inst = entity({ "pinecone", "pinecone", "idle_planted" }, { "plant", "evergreen" })
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    for _, component in ipairs({ "inspectable", "lootdropper", "workable", "timer" }) do
        inst:AddComponent(component)
    end
    yields(inst, ACTIONS.DIG, "twigs")
    local time = TUNING.PINECONE_GROWTIME
    inst.components.timer:StartTimer("grow", GetRandomWithVariance(time.base, time.random))
    inst:ListenForEvent("timerdone", function() ReplacePrefab(inst, "evergreen_short") end)
    MakeSmallBurnable(inst, TUNING.SMALL_BURNTIME)
    MakeSmallPropagator(inst)
    MakeHauntableIgnite(inst)
    return inst
end

local function plant(inst, pt)
    inst.components.stackable:Get():Remove()
    SpawnPrefab("pinecone_sapling").Transform:SetPosition(pt:Get())
end

return items(
    {
        pinecone = {
            stack = TUNING.STACK_SIZE_SMALLITEM, tags = { "cattoy", "treeseed", "deployedplant" },
            fuel = TUNING.SMALL_FUEL, burns = TUNING.SMALL_BURNTIME,
            with = {
                tradable = {}, forcecompostable = { brown = true },
                deployable = { mode = DEPLOYMODE.PLANT, ondeploy = plant },
            },
        },
    },
    tree("evergreen"), tree("evergreen_short", 1), tree("evergreen_normal", 2), tree("evergreen_tall", 3),
    tree("evergreen_stump", 2, make_stump), tree("evergreen_burnt", 2, make_burnt),
    Prefab("pinecone_sapling", seedling), MakePlacer("pinecone_placer", "pinecone", "pinecone", "idle_planted")
)
