-- What the network layer does for a player: connects a user, hands over the entity, and keeps their session.
-- luacheck: read globals ParseUserSessionData ResumeExistingUserSession SpawnNewPlayerOnServerFromSim OnPlayerLeave
local Host = require("dstlab/host")

---@class Players
---@field home? Vector3 where new players appear, in a real world
local Players = {}

local connected = {}

local function free_number()
    local number = 1
    while connected[number] and connected[number]:IsValid() or Host.shard_of("KU_lab" .. number) do
        number = number + 1
    end
    return number
end

--- Gives a player entity a user, which is when it gains its controller.
---@param player table
---@param number? integer which user; the first free one by default
---@param userid? string a user who is known from a save
---@param name? string
function Players.connect(player, number, userid, name)
    number = number or free_number()
    connected[number] = player
    userid = userid or "KU_lab" .. number
    Host.set_local_user(userid)
    Host.connect(userid, name or "Player " .. number, player.GUID)
end

local function saved_record(userid)
    local record
    local file = TheNet:GetUserSessionFile(TheNet:GetSessionIdentifier(), userid)
    if file then TheNet:DeserializeUserSession(file, function(_, text) record = ParseUserSessionData(text) end) end
    return record
end

--- Brings a user back as the world's files have them. Nothing happens if their character no longer exists.
---@param userid string
---@param name? string
---@return table? player
function Players.resume(userid, name)
    local record = saved_record(userid)
    local player = record and SpawnPrefab(record.prefab)
    if player then
        Players.connect(player, nil, userid, name)
        ResumeExistingUserSession(record, player.GUID)
        -- It lasts until a client says that it has loaded, and this player has none.
        if player.DisableLoadingProtection then player:DisableLoadingProtection() end
        Host.settle()
    end
    return player
end

--- Gives a user whose client has loaded their saved player, or else a new one.
---@param userid string
---@param character string
---@param x? number where the library's spawner puts them, by default
---@param z? number
function Players.admit(userid, character, x, z)
    local record = saved_record(userid)
    local player = SpawnPrefab(record and record.prefab or character)
    if not (player and player:HasTag("player")) then
        if player then player:Remove() end
        error("Lab.join: '" .. character .. "' is not a character", 0)
    end
    Host.give_player(userid, player.GUID)
    if record then
        ResumeExistingUserSession(record, player.GUID)
    else
        SpawnNewPlayerOnServerFromSim(player.GUID, character .. "_none", "", "", "", "", {}, { 0 })
    end
    if x or z then Players.place(player, x or 0, z or 0) end
    Host.settle()
end

--- Starts to take out a player whose user has gone.
---@param player table
function Players.dismiss(player)
    OnPlayerLeave(player.GUID, true)
end

--- On a client, whether its player is there, the screen has faded in, and the server takes their input.
---@return boolean
function Players.is_playing()
    local classified = ThePlayer and ThePlayer.HUD and not ThePlayer.activatetask and ThePlayer.player_classified
    return classified and classified.iscontrollerenabled:value() and TheFrontEnd:GetFadeLevel() <= 0 and not IsPaused()
        and not ThePlayer:HasTag("spawnprotection") or false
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
            local record = player:GetSaveRecord()
            record.userid = player.userid
            sessions[number] = DataDumper(record, nil, true)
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
            Players.connect(player, number, record.userid)
            player:SetPersistData(record.data or {})
            Players.place(player, record.x or 0, record.z or 0)
        end
    end
end

return Players
