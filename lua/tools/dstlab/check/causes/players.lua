-- A character's life.
local Causes = require("dstlab/check/causes")
local Players = require("dstlab/players")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")

local SECOND = 30
local LEAVING = "onremove onremoveentity ondespawn player_despawn ms_playerleft playerexited ms_playerdespawn "

--- Offered for players, and for what they carry, which then goes through it with them.
local function add(name, cause)
    local applies, act = cause.applies, cause.act
    cause.phase = cause.phase or "player"
    function cause.applies(parts, inst)
        return (inst:HasTag("player") or cause.with_items and parts.inventoryitem) and (not applies or applies(inst))
    end
    function cause.act(inst, _, player, other, form)
        if inst ~= player and not Stage.wield(player, inst) then Stage.carry(player, inst) end
        if not cause.leaves or player ~= ThePlayer then act(player, player.components, other, form) end
    end
    Causes.add(name, cause)
end

local function leave(player)
    if player.OnDespawn then player:OnDespawn() end
    local record = Saving.record_of(player)
    player:Remove()
    return record
end

local function rejoin(player)
    local record = leave(player)
    local returning = SpawnPrefab(record.prefab)
    Stage.replace_player(returning)
    Players.connect(returning)
    returning:SetPersistData(record.data or {})
    Players.place(returning, Stage.at())
    Lab.step(3)
end

Causes.add("join", { doing = "joining as $1", keys = "", phase = "player", named = true, act = function(character)
    Stage.join(character)
    Stage.notes.spawned = true
end })

add("stand", { doing = "letting $1 stand", keys = "onupdate idle", routine = "players", with_items = true,
    act = function() Lab.step(SECOND) end })

add("walk", { doing = "walking as $1", keys = "locomotor locomote run run_start run_stop moving", routine = "players",
    with_items = true, act = function(_, parts)
        parts.locomotor:GoToPoint(Stage.point(4, 0), nil, true)
        Lab.step(SECOND)
    end })

for meter, keys in pairs({
    hunger = "hungerdelta startstarving stopstarving isstarving",
    sanity = "sanitydelta goinsane gosane isinsane iscrazy sanitymodechanged",
    moisture = "moisturedelta getmoisture getiswet",
    temperature = "temperaturedelta startfreezing stopfreezing startoverheating stopoverheating isfreezing",
}) do
    add(meter, { doing = "taking the " .. meter .. " of $1 to its $3", keys = meter .. " " .. keys, routine = true,
        forms = { "low", "high" }, applies = function(inst) return inst.components[meter] end,
        act = function(_, parts, _, form)
            for _ = 1, 4 do
                if meter == "temperature" then
                    parts.temperature:SetTemperature(parts.temperature:GetCurrent() + (form == "low" and -15 or 15))
                else
                    parts[meter]:DoDelta(form == "low" and -75 or 75)
                end
                Lab.step(1)
            end
        end })
end

add("meet", { doing = "letting a second player join $1", keys = "ms_playerjoined playerentered allplayers player",
    act = function()
        Stage.get("friend")
        Lab.step(SECOND / 3)
    end })

add("ride", { doing = "riding $2 as $1", keys = "rider rideable mounted dismounted isriding riderchanged",
    others = "beefalo", fits = Causes.has("rideable domesticatable"), forms = { "briefly", "keep" },
    act = function(player, parts, mount, form)
        mount.components.domesticatable:DeltaObedience(1)
        mount.components.rideable:SetSaddle(player, Stage.spawn("saddle_basic"))
        parts.rider:Mount(mount, true)
        Stage.play_out(player, SECOND)
        if form ~= "keep" then parts.rider:ActualDismount() end
    end })

add("map", { doing = "using the map with $1", keys = "getmapactions remapmapaction map_action", with_items = true,
    act = function(_, parts)
        local left, right = parts.playercontroller:GetMapActions(Stage.point(0, -10))
        if right or left then parts.locomotor:PushAction(right or left, true) end
        Lab.step((right or left) and SECOND or 0)
    end })

add("drown", { doing = "drowning with $1", keys = "drownable onsink sink", with_items = true, late = true,
    act = function(player, parts)
        local x, z = Stage.at(0, 24)
        Lab.terrain("ocean", x - 4, z - 4, x + 4, z + 4)
        Players.place(player, x, z)
        if parts.drownable and parts.drownable:ShouldDrown() then player:PushEvent("onsink", {}) end
        Stage.play_out(player, 3 * SECOND)
    end })

add("rejoin", { doing = "leaving with $1, and rejoining from the save", phase = "save", routine = "players",
    keys = LEAVING .. "onsave onload onpreload ms_playerjoined", with_items = true, leaves = true, act = rejoin })

add("die", { doing = "dying with $1, and coming back", routine = "players", late = true, with_items = true,
    keys = "death ms_becameghost ms_respawnedfromghost respawnfromghost makeplayerghost playerghost",
    others = "nobody monster", fits = Causes.has("combat"),
    -- Death turns these back into another character, which is the network's work.
    applies = function(inst) return not table.contains(SEAMLESSSWAP_CHARACTERLIST, inst.prefab) end,
    act = function(player, parts, killer)
        if killer then Stage.finish_off(player, killer) else parts.health:Kill() end
        local function is_ghost() return not player:IsValid() or player:HasTag("playerghost") end
        Stage.await(5 * SECOND, function() return is_ghost() or not parts.health:IsDead() end)
        Stage.play_out(player, SECOND)
        if not player:IsValid() or not is_ghost() then return end
        -- One of the two deaths is followed by a rejoin as a ghost.
        if killer and player ~= ThePlayer then return rejoin(player) end
        player:PushEvent("respawnfromghost")
        Stage.await(5 * SECOND, function() return not is_ghost() and Stage.is_fit() end)
    end })

add("swap", { doing = "turning $1 into a monkey", late = true, leaves = true,
    keys = "ms_playerreroll ms_playerseamlessswaped ms_seamlesscharacterspawned saveforreroll loadforreroll",
    applies = function(inst) return inst.components.seamlessplayerswapper and rawget(Prefabs, "wonkey") end,
    act = function(player)
        local monkey = Lab.spawn("wonkey", Stage.at())
        Stage.replace_player(monkey)
        monkey.components.seamlessplayerswapper:OnSeamlessCharacterSwap(player)
        TheWorld:PushEvent("ms_seamlesscharacterspawned", monkey)
        Lab.step(SECOND / 3)
    end })

add("leave", { doing = "leaving the game as $1", keys = LEAVING, late = true, leaves = true, act = leave })
