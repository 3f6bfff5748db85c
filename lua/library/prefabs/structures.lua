-- Chests, the crock pot and the science machines.
require("prefabutil")
local entity = require("prefabs/shared/entity")
local hammerable = require("prefabs/shared/hammerable")

local prefabs = {}

local function on_save(inst, data) data.burnt = inst:HasAnyTag("burnt", "fire") or nil end

local function on_load(inst, data)
    if data and data.burnt then inst.components.burnable.onburnt(inst) end
end

local function structure(name, spec, setup)
    table.insert(prefabs, MakePlacer(name .. "_placer", unpack(spec.look)))
    table.insert(prefabs, Prefab(name, function()
        local inst = entity(spec.look, { "structure", unpack(spec.tags or {}) })
        if spec.radius then MakeObstaclePhysics(inst, spec.radius) end
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        hammerable(inst, spec.blows)
        if spec.burnable then
            spec.burnable(inst, nil, nil, true)
            MakeMediumPropagator(inst)
            inst.OnSave, inst.OnLoad = on_save, on_load
        end
        MakeHauntableWork(inst)
        setup(inst)
        return inst
    end))
end

local function opens(kind, closed_anim)
    return function(inst)
        local container = inst:AddComponent("container")
        container:WidgetSetup(kind)
        container.skipopensnd, container.skipclosesnd = true, true
        function container.onopenfn() inst.AnimState:PlayAnimation("open") end
        function container.onclosefn() inst.AnimState:PlayAnimation(closed_anim) end
    end
end

local function teaches(trees)
    return function(inst) inst:AddComponent("prototyper").trees = TUNING.PROTOTYPER_TREES[trees] end
end

structure("treasurechest",
    { look = { "chest", "treasure_chest", "closed" }, tags = { "chest" }, blows = 2, burnable = MakeSmallBurnable },
    opens("treasurechest", "closed"))
structure("icebox", { look = { "icebox", "ice_box", "closed" }, tags = { "fridge" }, blows = 2 },
    opens("icebox", "closed"))
structure("cookpot",
    { look = { "cook_pot", "cook_pot", "idle_empty" }, radius = 0.5, blows = 4, burnable = MakeMediumBurnable },
    function(inst)
        opens("cookpot", "idle_empty")(inst)
        inst:AddComponent("stewer")
    end)
for level, name in ipairs({ "researchlab", "researchlab2" }) do
    structure(name, {
        look = { name, name, "idle" }, tags = { "giftmachine", "level" .. level }, radius = 0.4, blows = 4,
        burnable = MakeLargeBurnable,
    }, teaches(level == 1 and "SCIENCEMACHINE" or "ALCHEMYMACHINE"))
end

return unpack(prefabs)
