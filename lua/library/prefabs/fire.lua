-- The flames that a burnable shows, and their light.
local GLOW = { 197 / 255, 197 / 255, 170 / 255 }

local function level(anim, radius, intensity, falloff, pre, pst)
    return {
        anim = anim, radius = radius, intensity = intensity, falloff = falloff, pre = pre, pst = pst,
        colour = GLOW, sound = "dontstarve/common/campfire",
    }
end

local function flame(name, bank, heats, levels)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState():SetBank(bank)
        inst.entity:AddSoundEmitter()
        inst.entity:AddNetwork()
        inst:AddTag("FX")
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("heater").heatfn = function() return heats[inst.components.firefx.level] or heats[1] end
        inst:AddComponent("firefx").levels = levels
        return inst
    end)
end

local function light()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddLight()
    inst.entity:AddNetwork()
    inst:AddTag("FX")
    inst.persists = false
    return inst
end

return Prefab("firefx_light", light),
    flame("fire", "fire", { 30, 70, 120, 180, 220, 220 }, {
        level("level1", 2, 0.75, 0.33), level("level2", 3, 0.8, 0.33), level("level3", 4, 0.8, 0.33),
        level("level4", 5, 0.9, 0.25), level("level4", 6, 0.9, 0.2), level("level5", 7, 0.9, 0.2),
    }),
    flame("character_fire", "fire_large_character", { 50, 65, 80 }, {
        level("loop_small", 2, 0.6, 0.7, "pre_small", "post_small"),
        level("loop_med", 3, 0.75, 0.5, "pre_med", "post_med"),
        level("loop_large", 4, 0.8, 0.33, "pre_large", "post_large"),
    })
