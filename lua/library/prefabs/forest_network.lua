local function post_init(inst)
    inst:LongUpdate(0)
end

---TheWorld.net: the part of the world that clients have a copy of.
local function fn()
    local inst = CreateEntity()
    TheWorld.net = inst
    inst.entity:SetCanSleep(false)
    inst.persists = false
    inst.entity:AddNetwork()
    inst:AddTag("CLASSIFIED")
    inst.entity:SetPristine()
    for _, component in ipairs({ "clock", "worldtemperature", "seasons", "weather" }) do
        inst:AddComponent(component)
    end
    inst.PostInit = post_init
    require("gameonly/parts").of_standard_entity(inst, "network")
    return inst
end

return Prefab("forest_network", fn)
