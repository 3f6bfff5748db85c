-- The game's own shard RPCs keep several worlds in step, and the built-in library runs one.
local Host = require("dstlab/host")
local handlers = {}

for _, name in ipairs({
    "PruneShardTransactionSteps", "ReskinWorldMigrator", "ResyncWorldSettings", "ShardTransactionSteps",
    "SyncBossDefeated", "SyncMermKingCrown", "SyncMermKingExists", "SyncMermKingPauldron", "SyncMermKingTrident",
    "SyncWorldSettings", "SyncWorldStateTag",
}) do
    handlers[name] = function() Host.unsupported("shard RPC", name) end
end

return handlers
