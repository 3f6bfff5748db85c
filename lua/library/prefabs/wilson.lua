local make_player_character = require("prefabs/player_common")

local BEARD_STAGES = {
    { day = 4, bits = 1, symbol = "beard_short" },
    { day = 8, bits = 3, symbol = "beard_medium" },
    { day = 16, bits = 9, symbol = "beard_long" },
}

local function common_postinit(inst)
    inst:AddTag("bearded")
    inst:AddTag("scientist")
    inst:AddComponent("reticule")
    inst.components.reticule.ease = true
    inst.components.reticule.targetfn = function(player) return Vector3(player.entity:LocalToWorldSpace(6.5, 0, 0)) end
end

local function master_postinit(inst)
    inst.starting_inventory = {}
    inst.customidleanim = "idle_wilson"
    inst.components.foodaffinity:AddPrefabAffinity("baconeggs", TUNING.AFFINITY_15_CALORIES_HUGE)

    local beard = inst:AddComponent("beard")
    beard.prize, beard.is_skinnable = "beardhair", true
    beard.onreset = function() inst.AnimState:ClearOverrideSymbol("beard") end
    for _, stage in ipairs(BEARD_STAGES) do
        beard:AddCallback(stage.day, function()
            inst.AnimState:OverrideSymbol("beard", "beard", stage.symbol)
            beard.bits = stage.bits
        end)
    end
end

return make_player_character("wilson", nil, nil, common_postinit, master_postinit)
