---Puts arriving players into the world, at a registered spawn point or else the origin, and takes leaving ones out.
---@class PlayerSpawner
return Class(function(self, inst)
    self.inst = inst

    local points, seen = {}, {}

    ---@return number x, number y, number z
    function self.GetAnySpawnPoint()
        if points[1] then return points[1].Transform:GetWorldPosition() end
        return 0, 0, 0
    end

    ---@param player EntityScript
    ---@return boolean
    function self.IsPlayersInitialSpawn(_, player)
        return not seen[player.userid]
    end

    ---@param world EntityScript
    ---@param player EntityScript
    function self.SpawnAtLocation(_, world, player, x, y, z, isloading)
        seen[player.userid] = true
        player.Physics:Teleport(x, y, z)
    end

    ---@param world EntityScript
    ---@param player EntityScript
    function self.SpawnAtNextLocation(_, world, player)
        self:SpawnAtLocation(world, player, self:GetAnySpawnPoint())
    end

    ---@return table?
    function self.OnSave()
        return next(seen) and { _players_spawned = shallowcopy(seen) } or nil
    end

    ---@param data table
    function self.OnLoad(_, data)
        seen = data and data._players_spawned or {}
    end

    for event, close_session in pairs({
        ms_playerdespawn = function(player) SerializeUserSession(player) end,
        ms_playerdespawnanddelete = function(player) TheNet:DeleteUserSession(player.userid) end,
    }) do
        inst:ListenForEvent(event, function(_, data)
            local player = data.player or data
            player:OnDespawn()
            close_session(player)
            player:Remove()
        end)
    end
    inst:ListenForEvent("ms_registerspawnpoint", function(_, point)
        table.insert(points, point)
        inst:ListenForEvent("onremove", function() RemoveByValue(points, point) end, point)
    end)
end)
