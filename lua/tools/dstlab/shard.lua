-- What the network layer does in each shard of a cluster.
-- luacheck: read globals Shard_UpdateWorldState Shard_UpdateMasterSessionId REMOTESHARDSTATE ShardPortals
local Players = require("dstlab/players")

local Shard = {}

local STAND_IN = {
    __tostring = function(player) return player.prefab .. " (in another shard)" end,
    __index = function() error("this player is in another shard. Pass them to that shard's eval.", 2) end,
}

---@return string
function Shard.session()
    return TheWorld.meta.session_identifier
end

--- Tells the shards the number of the master's last save, which a direct call of SaveGame does not.
---@return string session
---@return integer snapshot
function Shard.lead()
    TheWorld:PushEvent("master_autosaverupdate", { snapshot = TheNet:GetCurrentSnapshot() - 1 })
    return Shard.session(), TheNet:GetCurrentSnapshot()
end

--- Takes what the master's `lead` gave.
function Shard.follow(session, snapshot)
    TheNet:SetCurrentSnapshot(snapshot)
    Shard_UpdateMasterSessionId(session)
end

function Shard.meet(id, name)
    Shard_UpdateWorldState(id, REMOTESHARDSTATE.READY, "", "", name)
end

function Shard.tell_world(event)
    TheWorld:PushEvent(event)
end

--- A user's player if they are here, or else a stand-in.
function Shard.player_of(userid, prefab)
    for _, player in ipairs(AllPlayers) do
        if player.userid == userid then return player end
    end
    return setmetatable({ userid = userid, prefab = prefab, is_in_another_shard = true }, STAND_IN)
end

--- Sends a player off as the nearest portal to that shard would.
function Shard.depart(player, id)
    local nearest, portalid = math.huge, nil
    for _, portal in ipairs(ShardPortals) do
        local migrator, distance = portal.components.worldmigrator, portal:GetDistanceSqToInst(player)
        if migrator.linkedWorld == id and type(migrator.id) == "number" and distance < nearest then
            nearest, portalid = distance, migrator.id
        end
    end
    TheWorld:PushEvent("ms_playerdespawnandmigrate", { player = player, portalid = portalid, worldid = id })
end

function Shard.arrive(userid, name)
    if not Players.resume(userid, name) then
        error(name .. " cannot enter this shard, which lacks their character. Enable its mod in every shard.", 0)
    end
end

return Shard
