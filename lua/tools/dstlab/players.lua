-- What the network layer does for a player: connects a user, hands over the entity, and keeps their session.
local host = require("dstlab/host")

local Players = {}

local connected = {}

local function free_number()
    local number = 1
    while connected[number] and connected[number]:IsValid() do
        number = number + 1
    end
    return number
end

--- Gives a player entity a user, which is when it gains its controller.
---@param player table
---@param number? integer which user; the first free one by default
function Players.connect(player, number)
    number = number or free_number()
    connected[number] = player
    local userid = "KU_lab" .. number
    host.set_local_user(userid)
    host.connect(userid, "Player " .. number, player.GUID)
end

--- Moves an entity, through its physics if it has any.
---@param inst table
---@param x number
---@param z number
function Players.place(inst, x, z)
    if inst.Physics then
        inst.Physics:Teleport(x, 0, z)
    elseif inst.Transform then
        inst.Transform:SetPosition(x, 0, z)
    end
end

---@return table<integer, string> sessions each user's save record, serialised
function Players.save()
    local sessions = {}
    for number, player in pairs(connected) do
        if player:IsValid() then
            sessions[number] = DataDumper((player:GetSaveRecord()), nil, true)
        end
    end
    return sessions
end

---@param sessions table<integer, string>
function Players.restore(sessions)
    for number = 1, table.maxn(sessions) do
        if sessions[number] then
            local record = require("dstlab/serialised").read(sessions[number])
            local player = SpawnPrefab(record.prefab)
            Players.connect(player, number)
            player:SetPersistData(record.data or {})
            Players.place(player, record.x or 0, record.z or 0)
        end
    end
end

return Players
