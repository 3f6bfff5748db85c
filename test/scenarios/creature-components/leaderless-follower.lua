-- An attacker that could have a leader, and has none, spares nobody for their leader's sake.
local function fighter(follows)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst:AddComponent("combat")
    if follows then inst:AddComponent("follower") end
    return inst
end

local pet = fighter(true)
pet:AddTag("domesticated")
for _, follows in ipairs({ false, true }) do
    Lab.out(tostring(follows) .. " " .. tostring(fighter(follows).replica.combat:TargetHasFriendlyLeader(pet)))
end
