-- What `dstlab check CLUSTER` does in each shard.
local Players = require("dstlab/players")

local Cluster = {}

local MOST_PLAYERS_AT_ONCE = 6

--- Nobody plays them, and a world whose players are all dead resets.
local function shelter(player)
    player:DoPeriodicTask(0, function() player.components.health:SetInvincible(true) end)
end

--- Brings in a saved player. The latest arrival makes room when the server is full.
---@param userid string
---@return boolean admitted false when their character does not exist
function Cluster.admit(userid)
    local leaving = AllPlayers[MOST_PLAYERS_AT_ONCE]
    if leaving then
        leaving:OnDespawn()
        leaving:Remove()
        require("dstlab/host").disconnect(leaving.userid)
    end
    local player = Players.resume(userid)
    if player then shelter(player) end
    return player ~= nil
end

function Cluster.ensure_player()
    if not AllPlayers[1] then shelter(Lab.player()) end
end

---@param phase "dusk"|"night"|"day"
---@return number seconds how long it lasts
function Cluster.begin(phase)
    if phase == "day" then TheWorld:PushEvent("ms_nextcycle") else TheWorld:PushEvent("ms_setphase", phase) end
    Lab.step()
    return TheWorld.net:GetPersistData().clock.remainingtimeinphase
end

return Cluster
