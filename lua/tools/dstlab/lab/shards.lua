local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

local SECONDS_TO_LEAVE = 10

---@class LabShard
---@field name string
---@field id string
local LabShard = {}

--- Runs Lua in that shard, and returns its results. Plain data is copied, and players are matched by their user.
---@param source string
---@param ... any
---@return any ...
function LabShard:eval(source, ...)
    return Host.eval_in_shard(self.id, check("shard:eval", "source", source, "string"), ...)
end

local function handle(id, name)
    if not id then Host.unsupported("feature", "caves") end
    return setmetatable({ id = id, name = name }, { __index = LabShard })
end

---@param Lab Lab
return function(Lab)
    --- Another shard of this server. It starts now if it is not running, and from then on ticks with this one.
    ---@param name? string its folder's name; by default the caves
    ---@return LabShard
    function Lab.shard(name)
        return handle(Host.open_shard(name))
    end

    --- Takes a player to another shard, with their inventory and their client, and steps until they are there.
    ---@param player table
    ---@param name? string by default the caves, or from there back again
    ---@return table player their new entity, or a stand-in for `shard:eval` while they are away
    ---@return LabShard shard
    function Lab.migrate(player, name)
        local userid, prefab = check("Lab.migrate", "player", player, "table").userid, player.prefab
        local here, origin = TheShard:GetShardId(), Host.shard_of(userid or "")
        if not origin then error("Lab.migrate: the first argument must be a player who is in the game", 2) end
        local shard = Lab.shard(name or origin ~= here and here or nil)
        if shard.id == origin then error("Lab.migrate: the player is in " .. shard.name .. " already", 2) end
        -- A player who is still fading in would never finish fading out.
        Lab.run(1)
        Host.eval_in_shard(origin, 'require("dstlab/shard").depart(...)', player, shard.id)
        Lab.wait(function() return Host.shard_of(userid) == shard.id end, SECONDS_TO_LEAVE, "the migration")
        Host.await_play(userid)
        return require("dstlab/shard").player_of(userid, prefab), shard
    end
end
