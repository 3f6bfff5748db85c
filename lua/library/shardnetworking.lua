-- This server is the only shard of its cluster.
ShardPortals, ShardList = {}, {}

---@return boolean
function Shard_IsMaster()
    return TheShard:IsMaster() or TheNet:GetIsMasterSimulation() and not TheShard:IsSecondary()
end

---@return table<string, table>
function Shard_GetConnectedShards() return shallowcopy(ShardList) end
---@type fun(world_id?: string): boolean
function Shard_IsWorldAvailable(world_id) return ShardList[world_id or SHARDID.MASTER] ~= nil end
