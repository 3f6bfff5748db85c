-- What the engine calls when text arrives from the server or another player. Mods wrap these to read the chat.

---@param userid string
---@return EntityScript?
function LookupPlayerInstByUserID(userid)
    for _, player in ipairs(AllPlayers) do
        if player.userid == userid then return player end
    end
end

---@return table[] clients without the dedicated server itself
function GetPlayerClientTable()
    local clients = {}
    for _, client in ipairs(TheNet:GetClientTable() or {}) do
        if client.performance == nil or TheNet:GetServerIsClientHosted() then clients[#clients + 1] = client end
    end
    return clients
end

function Networking_Announcement(message, colour, announce_type)
    print("[Announcement] " .. message)
end

function Networking_SystemMessage(message)
    print("[System Message] " .. message)
end

function Networking_Say(guid, userid, name, prefab, message, colour, whisper, isemote, user_vanity)
    local talker = Ents[guid] and Ents[guid].components.talker
    if talker and not isemote then talker:Say(message, nil, nil, nil, true, colour) end
end

function Networking_Talk(guid, message, duration)
    local talker = Ents[guid] and Ents[guid].components.talker
    if talker then talker:Say(message, duration, nil, nil, true) end
end

function Networking_SlashCmd(guid, userid, command)
    local caller = Ents[guid] or TheNet:GetClientTableForUser(userid)
    if caller then require("usercommands").RunTextUserCommand(command, caller, true) end
end

---@param player EntityScript
---@param isnewspawn? boolean
function SerializeUserSession(player, isnewspawn)
    if not (player and player.userid and player.userid ~= "") then return end
    local classified = player.player_classified and player.player_classified.entity
    local record = DataDumper((player:GetSaveRecord()), nil, true)
    TheNet:SerializeUserSession(player.userid, record, isnewspawn == true, classified, "")
end
