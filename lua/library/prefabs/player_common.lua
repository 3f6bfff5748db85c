local Body = require("prefabs/player/body")
local Components = require("prefabs/player/components")
local Mortality = require("prefabs/player/mortality")
local Persistence = require("prefabs/player/persistence")
local Session = require("prefabs/player/session")
local listen_for_habits = require("prefabs/player/habits")

local SHARED_METHODS = [[ AttachClassified CanSeePointOnMiniMap CanSeeTileOnMiniMap CanUseTouchStone GetMaxMoisture
 CommandWheelAllowsGameplay DetachClassified EnableBoatCamera EnableMovementPrediction EnableTargetLocking
 GetMoisture GetMoistureRateScale GetSeeableTilePercent GetStormLevel GetTemperature IsActionsVisible IsCarefulWalking
 IsChannelCasting IsChannelCastingItem IsFreezing IsInAnyStormOrCloud IsInMiasma IsOverheating IsTeetering
 MakeGenericCommander OnPostActivateHandshake_Client OnRemoveEntity PostActivateHandshake SetClientAuthoritativeSetting
 SetGhostMode ShakeCamera SynchronizeOneClientAuthoritativeSetting TargetForceAttackOnly ]]

local function add_methods(inst)
    for _, methods in ipairs({ require("prefabs/player/senses"), require("prefabs/player/view"), Session.methods }) do
        for name, method in pairs(methods) do
            if TheWorld.ismastersim or SHARED_METHODS:find("%s" .. name .. "%s") then inst[name] = method end
        end
    end
end

--- Declares a playable character.
---@param name string the prefab
---@param customprefabs? string[]
---@param customassets? table[]
---@param common_postinit? fun(inst: table) runs on server and clients, before the server's components exist
---@param master_postinit? fun(inst: table) runs on the server, last
---@param starting_inventory? string[] setting `inst.starting_inventory` in master_postinit takes its place
---@return Prefab
local function make_player_character(name, customprefabs, customassets, common_postinit, master_postinit,
                                   starting_inventory)
    local function fn()
        local inst = CreateEntity()
        table.insert(AllPlayers, inst)
        Body.Build(inst, name)
        add_methods(inst)
        Session.Prepare(inst)
        Components.AddShared(inst)
        if common_postinit ~= nil then common_postinit(inst) end

        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end

        inst.persists = false
        inst.player_classified = require("components/shared/replica").spawn_classified(inst, "player_classified")
        inst.player_classified._parent = inst
        Components.AddServer(inst)
        Mortality.Listen(inst)
        listen_for_habits(inst)
        inst:SetStateGraph("SGwilson")
        inst.starting_inventory = starting_inventory
        inst.skeleton_prefab = "skeleton_player"
        Persistence.AddDefaultHooks(inst)
        if master_postinit ~= nil then master_postinit(inst) end

        Persistence.WrapHooks(inst)
        inst:PushEvent("newskillpointupdated")
        TheWorld:PushEvent("ms_playerspawn", inst)
        return inst
    end

    local dependencies = { "player_classified", "inventory_classified" }
    for _, list in ipairs({ starting_inventory or {}, customprefabs or {} }) do
        for _, prefab in ipairs(list) do table.insert(dependencies, prefab) end
    end
    return Prefab(name, fn, shallowcopy(customassets or {}), dependencies)
end

return make_player_character
