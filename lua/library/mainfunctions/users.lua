-- What the engine calls on the server when a user comes or goes.

---@param text string what SerializeUserSession stored
---@return table? record, string prefab
function ParseUserSessionData(text)
    local ok, record = RunInSandboxSafe(text)
    if ok and record then return record, record.prefab end
    return nil, ""
end

---@param guid integer a new player, who has a user
function SpawnNewPlayerOnServerFromSim(guid)
    local player = Ents[guid]
    if player.OnNewSpawn then player:OnNewSpawn() end
    TheWorld.components.playerspawner:SpawnAtNextLocation(TheWorld, player)
    SerializeUserSession(player, true)
end

---@param record table
---@param guid integer
function ResumeExistingUserSession(record, guid)
    local player, spawner = Ents[guid], TheWorld.components.playerspawner
    player:SetPersistData(record.data or {})
    spawner:SpawnAtLocation(TheWorld, player, record.x or 0, record.y or 0, record.z or 0, true)
end

---@param guid integer
---@param expected boolean
function OnPlayerLeave(guid, expected)
    if not (TheWorld.ismastersim and Ents[guid]) then return end
    TheWorld:PushEvent("ms_playerdisconnected", { player = Ents[guid], wasExpected = expected })
    TheWorld:PushEvent("ms_playerdespawn", Ents[guid])
end

local function announcer(event)
    return function(userid) TheWorld:PushEvent(event, { userid = userid }) end
end

ClientAuthenticationComplete = announcer("ms_clientauthenticationcomplete")
ClientDisconnected = announcer("ms_clientdisconnected")
