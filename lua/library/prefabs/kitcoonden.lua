local Parts = require("gameonly/parts")
local entity = require("prefabs/shared/entity")

local HAMMER_BLOWS = 4

local function move_in(den, kitcoon)
    kitcoon.components.follower:SetLeader(nil)
    kitcoon.components.entitytracker:TrackEntity("home", den)
end

local function move_out(_, kitcoon)
    kitcoon.components.entitytracker:ForgetEntity("home")
end

local function adopt_followers(den, player)
    for follower in pairs(shallowcopy(player.components.leader.followers)) do
        if follower.components.kitcoon then den.components.kitcoonden:AddKitcoon(follower, player) end
    end
end

local function collapse(inst)
    inst.components.lootdropper:DropLoot()
    SpawnPrefab("collapse_small").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:Remove()
end

local function create()
    local inst = entity({ "kitcoonden" }, { "structure", "kitcoonden" })
    MakeObstaclePhysics(inst, 0.5)
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    local den = inst:AddComponent("kitcoonden")
    den.OnAddKitcoon, den.OnRemoveKitcoon = move_in, move_out
    local proximity = inst:AddComponent("playerprox")
    proximity:SetDist(6, 9)
    proximity:SetOnPlayerNear(adopt_followers)
    local workable = inst:AddComponent("workable")
    workable:SetWorkAction(ACTIONS.HAMMER)
    workable:SetWorkLeft(HAMMER_BLOWS)
    workable:SetOnFinishCallback(collapse)
    inst:AddComponent("inspectable")
    inst:AddComponent("lootdropper")
    inst:AddComponent("timer")
    Parts.of_prefab(inst, "kitcoonden", { components = "activatable hideandseekgame" })
    MakeMediumBurnable(inst, nil, nil, true)
    MakeSmallPropagator(inst)
    MakeHauntableWork(inst)
    inst:ListenForEvent("onremove", function() den:RemoveAllKitcoons() end)
    return inst
end

return Prefab("kitcoonden", create)
