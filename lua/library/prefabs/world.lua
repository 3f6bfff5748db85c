require("components/map")

local function set_pocket_dimension(inst, name, container)
    inst.PocketDimensionContainers[name] = container
end

local function get_pocket_dimension(inst, name)
    return inst.PocketDimensionContainers[name]
end

local function post_init(inst)
    if inst.net then inst.net:PostInit() end
    inst:LongUpdate(0)
end

local function can_flying_cross_barriers(inst)
    return inst.cancrossbarriers_flying
end

local function create(tags)
    assert(TheWorld == nil, "there is a world already")
    local inst = CreateEntity()
    TheWorld = inst
    inst.ismastersim = TheNet:GetIsMasterSimulation()
    inst.ismastershard = inst.ismastersim and not TheShard:IsSecondary()
    for _, tag in ipairs(JoinArrays({ "NOCLICK", "CLASSIFIED" }, tags)) do
        inst:AddTag(tag)
    end
    inst.entity:SetCanSleep(false)
    inst.persists = false
    for _, part in ipairs({ "Transform", "Map", "Pathfinder", "GroundCreep", "SoundEmitter" }) do
        inst.entity["Add" .. part](inst.entity)
    end
    inst.PocketDimensionContainers = {}
    inst.SetPocketDimensionContainer, inst.GetPocketDimensionContainer = set_pocket_dimension, get_pocket_dimension
    inst.PostInit, inst.CanFlyingCrossBarriers = post_init, can_flying_cross_barriers
    inst.OnRemoveEntity = function() TheWorld = nil end
    inst.state = inst:AddComponent("worldstate").data
    inst:SetPrefabName("world")
    require("gameonly/parts").of_standard_entity(inst, "world")
    return inst
end

---Makes a kind of world. Whatever its name, TheWorld.prefab is "world".
---@param name string
---@param deps string[]
---@param assets Asset[]
---@param common_postinit fun(world: EntityScript)
---@param master_postinit fun(world: EntityScript)
---@param tags? string[]
---@return Prefab
function MakeWorld(name, deps, assets, common_postinit, master_postinit, tags)
    return Prefab(name, function()
        local inst = create(tags)
        inst.worldprefab = name
        inst.minimap = SpawnPrefab("minimap")
        SpawnPrefab("focalpoint")
        common_postinit(inst)
        if inst.ismastersim then
            inst:AddComponent("playerspawner")
            inst:AddComponent("timer")
            master_postinit(inst)
        end
        return inst
    end, assets, deps)
end

return Prefab("world")
