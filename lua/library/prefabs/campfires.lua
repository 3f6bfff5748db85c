-- The campfire, the fire pit and their flame.
require("prefabutil")
local entity = require("prefabs/shared/entity")
local hammerable = require("prefabs/shared/hammerable")

local HEAT = { 70, 85, 100, 115 }

local function flame()
    local inst = entity({ "campfire_fire", "campfire_fire", "level1" }, { "FX", "HASHEATER" })
    inst.persists = false
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    local firefx = inst:AddComponent("firefx")
    for level = 1, #HEAT do
        firefx.levels[level] = {
            anim = "level" .. level, sound = "dontstarve/common/campfire", radius = level + 1, intensity = 0.8,
            falloff = 0.33, colour = { 1, 1, 0.75 }, soundintensity = level / #HEAT,
        }
    end
    firefx:SetLevel(1)
    inst:AddComponent("heater").heatfn = function() return HEAT[firefx.level] or 20 end
    return inst
end

local function hearth(name, radius, tags, tuning, burn_out)
    local inst = entity({ name }, { "campfire", unpack(tags) })
    MakeObstaclePhysics(inst, radius)
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("cooker")
    local burnable, fueled = inst:AddComponent("burnable"), inst:AddComponent("fueled")
    burnable:AddBurnFX("campfirefire", Vector3(0, 0, 0))
    inst:ListenForEvent("onextinguish", function() fueled:InitializeFuelLevel(0) end)

    fueled.maxfuel, fueled.accepting = TUNING[tuning .. "_FUEL_MAX"], true
    fueled:SetSections(#HEAT)
    fueled:SetUpdateFn(function()
        local rain = TheWorld.state.israining and TheWorld.state.precipitationrate or 0
        fueled.rate = 1 + TUNING[tuning .. "_RAIN_RATE"] * rain
        burnable:SetFXLevel(fueled:GetCurrentSection(), fueled:GetSectionPercent())
    end)
    fueled:SetSectionCallback(function(section)
        if section == 0 then
            burnable:Extinguish()
            return burn_out and burn_out(inst)
        end
        if not burnable:IsBurning() then burnable:Ignite() end
        burnable:SetFXLevel(section, fueled:GetSectionPercent())
    end)
    fueled:InitializeFuelLevel(TUNING[tuning .. "_FUEL_START"])
    MakeHauntable(inst)
    return inst
end

local function leave_ash(inst)
    inst.components.fueled.accepting, inst.persists = false, false
    inst:RemoveComponent("cooker")
    inst:AddTag("NOCLICK")
    SpawnPrefab("ash").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:DoTaskInTime(1, inst.Remove)
end

local function campfire() return hearth("campfire", 0.2, { "NPC_workable" }, "CAMPFIRE", leave_ash) end

local function firepit()
    local inst = hearth("firepit", 0.3, { "structure", "wildfireprotected" }, "FIREPIT")
    if not TheWorld.ismastersim then return inst end
    inst.components.fueled.bonusmult = TUNING.FIREPIT_BONUS_MULT
    hammerable(inst, 4)
    inst.components.lootdropper:SetLoot({ "ash" })
    return inst
end

return Prefab("campfirefire", flame), Prefab("campfire", campfire), Prefab("firepit", firepit),
    MakePlacer("campfire_placer", "campfire", "campfire", "preview"),
    MakePlacer("firepit_placer", "firepit", "firepit", "preview")
