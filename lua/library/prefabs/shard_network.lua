---TheWorld.shard: where mods keep what the shards of a cluster share.
local function fn()
    local inst = CreateEntity()
    TheWorld.shard = inst
    inst.entity:SetCanSleep(false)
    inst.persists = false
    inst.entity:AddShardNetwork()
    inst:AddTag("CLASSIFIED")
    inst.entity:SetPristine()
    return inst
end

return Prefab("shard_network", fn)
