-- `isalive` keeps only the living when true, only the dead when false, and both when nil.

local function each_player(x, y, z, rangesq, isalive, visit)
    for _, player in ipairs(AllPlayers) do
        local counts = (isalive == nil or isalive ~= IsEntityDeadOrGhost(player)) and player.entity:IsVisible()
        local distance = counts and player:GetDistanceSqToPoint(x, y, z)
        if distance and distance < rangesq then visit(player, distance) end
    end
end

local function closest_player(x, y, z, rangesq, isalive, accept)
    local closest, least
    each_player(x, y, z, rangesq, isalive, function(player, distance)
        if (not least or distance < least) and (not accept or accept(player)) then
            closest, least = player, distance
        end
    end)
    return closest, least
end

---@alias ClosestPlayer fun(x: number, y: number, z: number, range: number, isalive?: boolean): EntityScript?, number?
---@alias Players fun(x: number, y: number, z: number, range: number, isalive?: boolean): EntityScript[]

---@type ClosestPlayer
function FindClosestPlayerInRangeSq(x, y, z, rangesq, isalive)
    return closest_player(x, y, z, rangesq, isalive)
end

---@type ClosestPlayer
function FindClosestPlayerInRange(x, y, z, range, isalive)
    return FindClosestPlayerInRangeSq(x, y, z, range ^ 2, isalive)
end

---@type fun(x: number, y: number, z: number, isalive?: boolean): EntityScript?, number?
function FindClosestPlayer(x, y, z, isalive)
    return FindClosestPlayerInRange(x, y, z, math.huge, isalive)
end

---@type fun(inst: EntityScript, range: number, isalive?: boolean): EntityScript?, number?
function FindClosestPlayerToInst(inst, range, isalive)
    local centre = inst:GetPosition()
    return FindClosestPlayerInRange(centre.x, centre.y, centre.z, range, isalive)
end

---@type ClosestPlayer
function FindClosestPlayerOnLandInRangeSq(x, y, z, rangesq, isalive)
    return closest_player(x, y, z, rangesq, isalive, EntityScript.IsOnValidGround)
end

---@type fun(inst: EntityScript, range: number, isalive?: boolean): EntityScript?, number?
function FindClosestPlayerToInstOnLand(inst, range, isalive)
    local x, y, z = inst.Transform:GetWorldPosition()
    return FindClosestPlayerOnLandInRangeSq(x, y, z, range * range, isalive)
end

---@type Players
function FindPlayersInRangeSq(x, y, z, rangesq, isalive)
    local players = {}
    each_player(x, y, z, rangesq, isalive, function(player) players[#players + 1] = player end)
    return players
end

---@type Players
function FindPlayersInRange(x, y, z, range, isalive)
    return FindPlayersInRangeSq(x, y, z, range * range, isalive)
end

---@type Players
function FindPlayersInRangeSqSortedByDistance(x, y, z, rangesq, isalive)
    local players = FindPlayersInRangeSq(x, y, z, rangesq, isalive)
    table.sort(players, function(a, b) return a:GetDistanceSqToPoint(x, y, z) < b:GetDistanceSqToPoint(x, y, z) end)
    return players
end

---@type Players
function FindPlayersInRangeSortedByDistance(x, y, z, range, isalive)
    return FindPlayersInRangeSqSortedByDistance(x, y, z, range * range, isalive)
end

---@type fun(x: number, y: number, z: number, rangesq: number, isalive?: boolean): boolean
function IsAnyPlayerInRangeSq(x, y, z, rangesq, isalive)
    return closest_player(x, y, z, rangesq, isalive) ~= nil
end

---@type fun(x: number, y: number, z: number, range: number, isalive?: boolean): boolean
function IsAnyPlayerInRange(x, y, z, range, isalive)
    return IsAnyPlayerInRangeSq(x, y, z, range * range, isalive)
end

---@type fun(inst: EntityScript, rangesq: number, isalive?: boolean): boolean
function IsAnyOtherPlayerNearInst(inst, rangesq, isalive)
    local x, y, z = inst.Transform:GetWorldPosition()
    return closest_player(x, y, z, rangesq, isalive, function(player) return player ~= inst end) ~= nil
end
