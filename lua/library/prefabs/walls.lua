-- Walls, and the items that they are put up from.
require("prefabutil")
local entity = require("prefabs/shared/entity")
local items = require("prefabs/shared/item")

local KINDS = {
    stone = { tag = "stone", health = "STONEWALL_HEALTH", loot = "rocks" },
    wood = { tag = "wood", health = "WOODWALL_HEALTH", loot = "log", flammable = true },
    hay = { tag = "grass", health = "HAYWALL_HEALTH", loot = "cutgrass", flammable = true },
}
local MOST_LOOT = 2

local function block_paths(inst, blocking)
    local pathfinder = TheWorld.Pathfinder
    if inst._pfpos then pathfinder:RemoveWall(inst._pfpos:Get()) end
    inst._pfpos = blocking and inst:GetPosition() or nil
    if inst._pfpos then pathfinder:AddWall(inst._pfpos:Get()) end
end

-- A wall without health lies in ruins, and can be walked over until it is mended.
local function refresh(inst)
    local standing = not inst.components.health:IsDead()
    inst.Physics:SetActive(standing)
    inst.AnimState:PlayAnimation(standing and "half" or "broken")
    block_paths(inst, standing)
end

local function make_breakable(inst, kind)
    inst:AddComponent("lootdropper")
    local workable = inst:AddComponent("workable")
    workable:SetWorkAction(ACTIONS.HAMMER)
    workable:SetWorkLeft(3)
    workable:SetOnFinishCallback(function()
        for _ = 1, math.max(1, math.floor(MOST_LOOT * inst.components.health:GetPercent())) do
            inst.components.lootdropper:SpawnLootPrefab(kind.loot)
        end
        inst:Remove()
    end)
end

local function wall(material, kind)
    local inst = entity({ "wall", "wall_" .. material, "half" },
        { "wall", "noauradamage", "electricdamageimmune", kind.tag })
    MakeObstaclePhysics(inst, 0.5)
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("repairable").repairmaterial = material
    inst:AddComponent("combat"):SetKeepTargetFunction(function() return false end)
    local health = inst:AddComponent("health")
    health:SetMaxHealth(TUNING[kind.health])
    health:SetCurrentHealth(TUNING[kind.health] / 2)
    health.ondelta, health.nofadeout, health.canheal = refresh, true, false
    make_breakable(inst, kind)
    if kind.flammable then
        MakeMediumBurnable(inst)
        MakeLargePropagator(inst)
        inst.components.burnable.flammability, inst.components.burnable.nocharring = 0.5, true
    else
        health.fire_damage_scale = 0
    end
    MakeHauntableWork(inst)
    inst:DoTaskInTime(0, refresh)
    inst:ListenForEvent("onremove", function() block_paths(inst, false) end)
    return inst
end

local specs, prefabs = {}, {}
for material, kind in pairs(KINDS) do
    local name = "wall_" .. material
    local function put_up(inst, pt)
        SpawnPrefab(name).Transform:SetPosition(math.floor(pt.x) + 0.5, 0, math.floor(pt.z) + 0.5)
        inst.components.stackable:Get():Remove()
    end
    specs[name .. "_item"] = {
        look = { "wall", name }, stack = TUNING.STACK_SIZE_MEDITEM, tags = { "wallbuilder" },
        sinks = not kind.flammable,
        fuel = kind.flammable and TUNING.SMALL_FUEL, burns = kind.flammable and TUNING.MED_BURNTIME,
        with = {
            deployable = { mode = DEPLOYMODE.WALL, ondeploy = put_up },
            repairer = { repairmaterial = material, healthrepairvalue = TUNING[kind.health] / 6 },
        },
    }
    table.insert(prefabs, Prefab(name, function() return wall(material, kind) end))
    table.insert(prefabs, MakePlacer(name .. "_item_placer", "wall", name, "half", false, false, true, nil, nil,
        "eight"))
end

return items(specs, unpack(prefabs))
