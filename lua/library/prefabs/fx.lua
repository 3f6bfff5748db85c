-- A short animation for each entry of fx.lua. A dedicated server shows none: it has only a marker, for a second.

local function make_effect(effect)
    return Prefab(effect.name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddNetwork()
        inst:AddTag("FX")
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst.persists = false
        inst:DoTaskInTime(1, inst.Remove)
        return inst
    end)
end

local prefabs = {}
for i, effect in ipairs(require("fx")) do
    prefabs[i] = make_effect(effect)
end
return unpack(prefabs)
