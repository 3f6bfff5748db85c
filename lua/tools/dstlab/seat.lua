-- The one keyboard, mouse and screen, and who sits at them.
local Host = require("dstlab/host")

local Seat = {}

--- The components that a client has too.
local SHARED = [[talker playervision areaaware playerspeedmult attuner playeravatardata constructionbuilderuidata
    skilltreeupdater walkableplatformplayer boatcannonuser spellbookcooldowns avengingghost reticule spellbook]]
local NOT_SHARED = { sg = true, bufferedaction = true, OnRemoveEntity = true, Light = true, HUD = true }
local TAG_QUERIES = { "HasTag", "HasTags", "HasAllTags", "HasAnyTag", "HasOneOfTags" }
local PICKER_HOOKS = { "leftclickoverride", "rightclickoverride", "pointspecialactionsfn", "doubleclickactionsfn" }
local RESYNC_DISTANCE = 0.5

local seated, view

local function as_client(fn, ...)
    local was_master = TheWorld.ismastersim
    TheWorld.ismastersim = false
    local ok, message = pcall(fn, ...)
    TheWorld.ismastersim = was_master
    if not ok then error(message, 0) end
end

--- A predicted blow must not start the server's cooldown.
local function with_own_cooldown(combat)
    local started
    return setmetatable({
        StartAttack = function() started = GetTime() end,
        CancelAttack = function() started = nil end,
        InCooldown = function() return started ~= nil and GetTime() < started + combat:MinAttackPeriod() end,
    }, { __index = combat })
end

--- A client's copy of a player: it shares the tags, replicas and net variables, and has a place of its own.
local function copy_for_client(player)
    local copy = CreateEntity()
    for _, part in ipairs({ "Transform", "AnimState", "SoundEmitter" }) do copy.entity["Add" .. part](copy.entity) end
    MakeCharacterPhysics(copy, 75, 0.5)
    copy.Physics:ClearCollisionMask()
    copy.Physics:Teleport(player.Transform:GetWorldPosition())
    copy:AddTag("CLASSIFIED")
    copy.persists, copy.inherentactions = false, player.inherentactions
    -- The game reads the table of replicas raw.
    local own = { combat = with_own_cooldown(player.replica.combat), _ = rawget(player.replica, "_") }
    copy.replica = setmetatable(own, { __index = player.replica })
    for key, value in pairs(player) do
        local is_bookkeeping = type(value) == "table" and getmetatable(value) == nil and key ~= "playercolour"
        local is_servers = NOT_SHARED[key] or tostring(key):find("^On[SLP]")
        if rawget(copy, key) == nil and not is_bookkeeping and not is_servers then copy[key] = value end
    end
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

--- A client has one entity for its player, so its gamepad must not pick the server's as a target.
local function overlook(controller, player)
    local update_targets = controller.UpdateControllerTargets
    function controller.UpdateControllerTargets(...)
        local clickable = not player:HasTag("NOCLICK")
        player:AddTag("NOCLICK")
        update_targets(...)
        if clickable then player:RemoveTag("NOCLICK") end
    end
end

local function join_as_client(player, predicting)
    local copy = copy_for_client(player)
    rawset(_G, "ThePlayer", copy)
    as_client(function()
        copy:AddComponent("playeractionpicker")
        for _, field in ipairs(PICKER_HOOKS) do
            copy.components.playeractionpicker[field] = player.components.playeractionpicker[field]
        end
        copy:AddComponent("playercontroller")
        if predicting then copy:EnableMovementPrediction(true) end
    end)
    overlook(copy.components.playercontroller, player)
    if predicting then
        local go_to_state = copy.sg.GoToState
        function copy.sg.GoToState(...) as_client(go_to_state, ...) end
    end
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
    Host.set_local_user(player.userid)
    -- A dedicated server has no mouse, and would switch it off again.
    function TheInput:EnableMouse(enable) self.mouse_enabled = enable end
    TheInput:EnableMouse(true)
    seated = player
    view = role == "host" and join_as_host(player) or join_as_client(player, role == "predicting")
    if player.replica.inventory:IsVisible() then view.HUD.controls:ShowCraftingAndInventory() end
    Host.tick()
    Host.tick()
    -- Joining pauses the game and fades the screen in, and no input is taken until that is over.
    TheFrontEnd:Fade(FADE_IN, 0)
    SetPause(false)
    Host.tick()
end

---@return table? player who sits there
---@return table? view the entity that their input drives: the player, or a client's copy of them
function Seat.occupant()
    if TheNet:GetIsClient() then return ThePlayer, ThePlayer end
    if seated ~= nil and seated:IsValid() then return seated, view end
end

return Seat
