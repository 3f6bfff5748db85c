local entity = require("prefabs/shared/entity")

local function crack(inst, _, workleft)
    if workleft > 0 then
        local share = workleft / TUNING.ROCKS_MINE
        inst.AnimState:PlayAnimation(share < 1 / 3 and "low" or share < 2 / 3 and "med" or "full")
        return
    end
    inst.components.lootdropper:DropLoot(inst:GetPosition())
    inst:Remove()
end

local function boulder(name, bank, loot)
    for _ = 1, 3 do table.insert(loot, 1, { "rocks", 1 }) end
    SetSharedLootTable(name, loot)
    return Prefab(name, function()
        local inst = entity({ bank, bank, "full" }, { "boulder" })
        MakeObstaclePhysics(inst, 1)
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        inst:AddComponent("lootdropper"):SetChanceLootTable(name)
        local workable = inst:AddComponent("workable")
        workable:SetWorkAction(ACTIONS.MINE)
        workable:SetWorkLeft(TUNING.ROCKS_MINE)
        workable:SetOnWorkCallback(crack)
        MakeHauntableWork(inst)
        return inst
    end)
end

return boulder("rock1", "rock", { { "nitre", 1 }, { "flint", 1 }, { "nitre", 0.25 }, { "flint", 0.6 } }),
    boulder("rock2", "rock2", { { "goldnugget", 1 }, { "flint", 1 }, { "goldnugget", 0.25 }, { "flint", 0.6 } }),
    boulder("rock_flintless", "rock_flintless", { { "rocks", 1 }, { "rocks", 0.6 } })
