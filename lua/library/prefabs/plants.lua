-- Plants that are picked, and their dug-up forms.
require("prefabutil")
local entity = require("prefabs/shared/entity")
local items = require("prefabs/shared/item")

local function plays(anim) return function(inst) inst.AnimState:PlayAnimation(anim) end end

local function dig_up(inst)
    local pickable, dropper = inst.components.pickable, inst.components.lootdropper
    if inst.components.witherable:IsWithered() then
        dropper:SpawnLootPrefab(inst.prefab == "grass" and "cutgrass" or "twigs")
    else
        if pickable:CanBePicked() then dropper:SpawnLootPrefab(pickable.product) end
        dropper:SpawnLootPrefab("dug_" .. inst.prefab)
    end
    inst:Remove()
end

local function shrub(name, look, tags, burnable, setup)
    return Prefab(name, function()
        local inst = entity(look, { "plant", "renewable", "lunarplant_target", unpack(tags) })
        if name == "berrybush" then MakeSmallObstaclePhysics(inst, 0.1) end
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        inst:AddComponent("lootdropper")
        local pickable = inst:AddComponent("pickable")
        pickable.onpickedfn, pickable.makeemptyfn = plays("picked"), plays("picked")
        pickable.onregenfn, pickable.makebarrenfn = plays(look[3] or "idle"), plays("idle_dead")
        function pickable.ontransplantfn() pickable:MakeBarren() end
        setup(inst, pickable)
        inst:AddComponent("witherable")
        local workable = inst:AddComponent("workable")
        workable:SetWorkAction(ACTIONS.DIG)
        workable:SetWorkLeft(1)
        workable:SetOnFinishCallback(dig_up)
        burnable(inst)
        MakeSmallPropagator(inst)
        MakeNoGrowInWinter(inst)
        MakeHauntableIgnite(inst)
        return inst
    end)
end

local function give_cycles(pickable, cycles) pickable.max_cycles, pickable.cycles_left = cycles, cycles end

local function berrybush(_, pickable)
    pickable:SetUp("berries", TUNING.BERRY_REGROW_TIME)
    give_cycles(pickable, TUNING.BERRYBUSH_CYCLES + math.random(2))
    -- Each harvest since it was last fertilized makes the next one slower.
    function pickable.getregentimefn()
        local harvests = math.max(0, pickable.max_cycles - pickable.cycles_left)
        return TUNING.BERRY_REGROW_TIME + TUNING.BERRY_REGROW_INCREASE * harvests
            + TUNING.BERRY_REGROW_VARIANCE * math.random()
    end
end

local function grass(_, pickable)
    pickable:SetUp("cutgrass", TUNING.GRASS_REGROW_TIME)
    give_cycles(pickable, 20)
end

local function sapling(_, pickable)
    pickable:SetUp("twigs", TUNING.SAPLING_REGROW_TIME)
    function pickable.ontransplantfn() pickable:MakeEmpty() end
end

local function annual(name, look, tags, product)
    return Prefab(name, function()
        local inst = entity(look, tags)
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        local pickable = inst:AddComponent("pickable")
        pickable:SetUp(product, 10)
        pickable.quickpick, pickable.remove_when_picked = true, true
        if name == "flower" then
            pickable.wildfirestarter = true
            function pickable.onpickedfn(_, picker)
                if picker and picker.components.sanity then picker.components.sanity:DoDelta(TUNING.SANITY_TINY) end
            end
        end
        MakeSmallBurnable(inst)
        MakeSmallPropagator(inst)
        MakeHauntableIgnite(inst)
        return inst
    end)
end

local function dug(plant, build, spacing)
    local function replant(inst, pt)
        local planted = SpawnPrefab(plant)
        planted.Transform:SetPosition(pt:Get())
        inst.components.stackable:Get():Remove()
        planted.components.pickable:OnTransplant()
    end
    return {
        look = { plant, build, "dropped" }, stack = TUNING.STACK_SIZE_LARGEITEM, tags = { "deployedplant" },
        fuel = TUNING.LARGE_FUEL, burns = TUNING.LARGE_BURNTIME,
        with = { deployable = { mode = DEPLOYMODE.PLANT, spacing = spacing, ondeploy = replant } },
    }
end

return items(
    {
        dug_berrybush = dug("berrybush", "berrybush"),
        dug_grass = dug("grass", "grass1", DEPLOYSPACING.MEDIUM),
        dug_sapling = dug("sapling", "sapling", DEPLOYSPACING.MEDIUM),
    },
    shrub("berrybush", { "berrybush" }, { "bush" }, MakeLargeBurnable, berrybush),
    shrub("grass", { "grass", "grass1" }, { "silviculture" }, MakeMediumBurnable, grass),
    shrub("sapling", { "sapling", "sapling", "sway" }, { "silviculture" }, MakeMediumBurnable, sapling),
    annual("flower", { "flowers", "flowers", "f1" }, { "flower", "cattoy" }, "petals"),
    annual("carrot_planted", { "carrot", "carrot", "planted" }, {}, "carrot"),
    MakePlacer("dug_berrybush_placer", "berrybush", "berrybush", "dead"),
    MakePlacer("dug_grass_placer", "grass", "grass1", "idle"),
    MakePlacer("dug_sapling_placer", "sapling", "sapling", "sway")
)
