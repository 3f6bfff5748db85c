-- Effects that are only seen: each is an FX entity that is never saved.
local LIFETIME = 1
local LASTING = { "smoke_plant", "float_fx_front", "float_fx_back" }
local BRIEF = { "groundpoundring_fx", "collapse_small", "collapse_big", "explode_small" }

local function effect()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst:AddTag("FX")
    inst.persists = false
    return inst
end

local function set_material(inst, material) inst.material = material end

local function brief_effect(name)
    local inst = effect()
    if not TheWorld.ismastersim then return inst end
    if name:match("^collapse_") then inst.SetMaterial = set_material end
    inst:DoTaskInTime(LIFETIME, inst.Remove)
    return inst
end

local function shatter()
    local inst = brief_effect("shatter")
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("shatterfx").levels =
        { { anim = "tiny" }, { anim = "small" }, { anim = "medium" }, { anim = "large" }, { anim = "huge" } }
    return inst
end

-- A mark that each side makes for itself, or that only the map shows.
local function marker(name, tags, method)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        for _, tag in ipairs(tags) do inst:AddTag(tag) end
        inst.persists = false
        if method then inst[method] = function() end end
        return inst
    end)
end

local prefabs = {
    Prefab("shatter", shatter), marker("frostbreath", { "FX" }, "Emit"),
    marker("globalmapicon", { "globalmapicon", "CLASSIFIED" }),
}
for _, name in ipairs(LASTING) do prefabs[#prefabs + 1] = Prefab(name, effect) end
for _, name in ipairs(BRIEF) do prefabs[#prefabs + 1] = Prefab(name, function() return brief_effect(name) end) end
return unpack(prefabs)
