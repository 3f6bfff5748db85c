-- The one keyboard, mouse and screen, and who sits at them.
local host = require("dstlab/host")

local Seat = {}

--- The components that a client has too.
local SHARED = [[talker playervision areaaware playerspeedmult attuner playeravatardata constructionbuilderuidata
    skilltreeupdater walkableplatformplayer boatcannonuser spellbookcooldowns avengingghost reticule spellbook]]
local NOT_SHARED = { sg = true, bufferedaction = true, OnRemoveEntity = true, Light = true, HUD = true }
local TAG_QUERIES = { "HasTag", "HasTags", "HasAllTags", "HasAnyTag", "HasOneOfTags" }
local RESYNC_DISTANCE = 0.5

local seated, view

local function as_client(fn)
    TheWorld.ismastersim = false
    local ok, message = pcall(fn)
    TheWorld.ismastersim = true
    if not ok then error(message, 0) end
end

--- A client's copy of a player: it shares the tags, replicas and net variables, and has a place of its own.
local function copy_for_client(player)
    local copy = CreateEntity()
    for _, part in ipairs({ "Transform", "AnimState", "SoundEmitter" }) do copy.entity["Add" .. part](copy.entity) end
    MakeCharacterPhysics(copy, 75, 0.5)
    copy.Physics:ClearCollisionMask()
    copy.Physics:Teleport(player.Transform:GetWorldPosition())
    copy:AddTag("CLASSIFIED")
    copy.persists, copy.replica, copy.inherentactions = false, player.replica, player.inherentactions
    for key, value in pairs(player) do
        if rawget(copy, key) == nil and not NOT_SHARED[key] and not key:find("^On[SLP]") then copy[key] = value end
    end
    copy.prefab = nil
    for _, query in ipairs(TAG_QUERIES) do
        copy[query] = function(_, ...) return player[query](player, ...) end
    end
    local shared = {}
    for name in SHARED:gmatch("%S+") do shared[name] = rawget(player.components, name) end
    setmetatable(copy.components, { __index = shared })
    return copy
end

--- Stands in for replication: the copy takes the server's place unless it is predicting a walk of its own.
local function follow(copy, player)
    if not player:IsValid() then return copy:Remove() end
    local predicting = copy.sg ~= nil and (copy.sg:HasStateTag("moving") or player.sg:HasStateTag("moving"))
    if not predicting and (copy.sg == nil or not copy:IsNear(player, RESYNC_DISTANCE)) then
        copy.Physics:Teleport(player.Transform:GetWorldPosition())
        copy.Transform:SetRotation(player.Transform:GetRotation())
    end
end

local function join_as_client(player, predicting)
    local copy = copy_for_client(player)
    rawset(_G, "ThePlayer", copy)
    as_client(function()
        copy:AddComponent("playeractionpicker")
        for _, field in ipairs({ "leftclickoverride", "rightclickoverride", "pointspecialactionsfn", "doubleclickactionsfn" }) do
            copy.components.playeractionpicker[field] = player.components.playeractionpicker[field]
        end
        copy:AddComponent("playercontroller")
        if predicting then copy:EnableMovementPrediction(true) end
    end)
    local hud = require("screens/playerhud")()
    TheFrontEnd:PushScreen(hud)
    hud:SetMainCharacter(copy)
    TheCamera:SetTarget(copy)
    copy.components.playercontroller:Activate()
    copy:DoPeriodicTask(0, follow, nil, player)
    copy:ListenForEvent("performaction", function()
        if copy.bufferedaction ~= nil and copy.bufferedaction.ispreviewing then copy:ClearBufferedAction() end
    end, player)
    return copy
end

local function join_as_host(player)
    rawset(_G, "ThePlayer", player)
    player:PushEvent("setowner")
    return player
end

---@param player table
---@param role "host"|"client"|"predicting"
function Seat.take(player, role)
    host.set_local_user(player.userid)
    TheInput.mouse_enabled = true
    TheFrontEnd:Fade(FADE_IN, 0)
    seated = player
    view = role == "host" and join_as_host(player) or join_as_client(player, role == "predicting")
    host.tick()
    host.tick()
end

---@return table? player who sits there
---@return table? view the entity that their input drives: the player, or a client's copy of them
function Seat.occupant()
    if seated ~= nil and seated:IsValid() then return seated, view end
end

return Seat
