-- A player's components, in the game's order, and their settings.
local GameOnly = require("gameonly")
local Vulnerabilities = require("prefabs/player/vulnerabilities")

local SHARED = [[talker frostybreather playervision areaaware playerspeedmult attuner playeravatardata
    constructionbuilderuidata inkable cookbookupdater plantregistryupdater skilltreeupdater walkableplatformplayer
    boatcannonuser spellbookcooldowns avengingghost ghostlyelixirable]]

local SERVER = [[bloomer colouradder birdattractor maprevealable embarker locomotor seamlessplayerswapper combat
    damagetyperesist damagetypebonus planardamage planardefense burnable freezable inventory bundler constructionbuilder
    inspectable playerinspectable temperature moisture sheltered stormwatcher sandstormwatcher moonstormwatcher
    miasmawatcher acidlevel carefulwalker health hunger sanity builder wisecracker distancetracker catcher
    playerlightningtarget trader eater foodaffinity leader age rider petleash grue pinnable debuffable workmultiplier
    grogginess slipperyfeet sleepingbaguser colourtweener touchstonetracker skinner giftreceiver drownable
    steeringwheeluser walkingplankuser singingshelltrigger timer counter cursable stageactor channelcaster
    experiencecollector joustuser luckuser aura]]

local settings = { locomotor = require("prefabs/player/forms").ConfigurePlayerLocomotor }

function settings.playerspeedmult(_, speed) speed:SetSpeedMultCap(2) end
function settings.embarker(_, embarker) embarker.embark_speed = TUNING.WILSON_RUN_SPEED end
function settings.inventory(_, inventory) inventory:DisableDropOnDeath() end
function settings.temperature(_, temperature) temperature.usespawnlight = true end
function settings.petleash(_, petleash) petleash:SetMaxPets(1) end
function settings.debuffable(_, debuffable) debuffable:SetFollowSymbol("headbase", 0, -200, 0) end
function settings.sanity(_, sanity) sanity:SetMax(TUNING.WILSON_SANITY) end
function settings.grue(_, grue) grue:SetSounds("dontstarve/charlie/warn", "dontstarve/charlie/attack") end
-- The game's constructionbuilder does this, before the player's items go.
function settings.builder(inst, builder) function builder.OnRemoveEntity() inst:PushEvent("stopconstruction") end end
function settings.maprevealable(_, revealable) revealable:SetIconPriority(10) end

function settings.talker(_, talker)
    talker:SetOffsetFn(function(inst) return Vector3(0, inst:HasTag("playerghost") and -700 or -400, 0) end)
end

function settings.combat(_, combat)
    combat:SetDefaultDamage(TUNING.UNARMED_DAMAGE)
    combat:SetAttackPeriod(TUNING.WILSON_ATTACK_PERIOD)
    combat:SetRange(TUNING.DEFAULT_ATTACK_RANGE)
    combat.hiteffectsymbol = "torso"
    combat.pvp_damagemod = TUNING.PVP_DAMAGE_MOD
    function combat.GetGiveUpString(self) return GetString(self.inst, "COMBAT_QUIT", "GENERIC") end
    function combat.GetBattleCryString(self, target)
        return target ~= nil and GetString(self.inst, "BATTLECRY", "GENERIC") or nil
    end
end

function settings.health(_, health)
    health:SetMaxHealth(TUNING.WILSON_HEALTH)
    health.nofadeout = true
end

function settings.hunger(_, hunger)
    hunger:SetMax(TUNING.WILSON_HUNGER)
    hunger:SetRate(TUNING.WILSON_HUNGER_RATE)
    hunger:SetKillRate(TUNING.WILSON_HEALTH / TUNING.STARVE_KILL_TIME)
end

function settings.inspectable(_, inspectable)
    function inspectable.getstatus(inst) return inst:HasTag("playerghost") and "GHOST" or nil end
end

local function accepts_item(inst, item)
    if inst:HasTag("playerghost") then return item:HasTag("reviver") end
    return item.components.inventoryitem ~= nil
end

local function on_get_item(inst, giver, item)
    if item == nil or not item:HasTag("reviver") or not inst:HasTag("playerghost") then return end
    item:PushEvent("usereviver", { user = giver })
    item:Remove()
    inst:PushEvent("respawnfromghost", { source = item, user = giver })
    inst.components.health:DeltaPenalty(TUNING.REVIVE_HEALTH_PENALTY)
    giver.components.sanity:DoDelta(TUNING.REVIVE_OTHER_SANITY_BONUS)
end

function settings.trader(_, trader)
    trader:SetAcceptTest(accepts_item)
    trader.onaccept, trader.deleteitemonaccept, trader.acceptsmimics = on_get_item, false, true
end

function settings.aura(_, aura)
    aura.radius, aura.tickperiod, aura.ignoreallies = 4, 1, true
    aura:Enable(false)
end

local function add(inst, names)
    for name in names:gmatch("%S+") do
        if Vulnerabilities[name] ~= nil then
            Vulnerabilities[name](inst)
        elseif not GameOnly.lacks("components/" .. name) then
            inst:AddComponent(name)
            if settings[name] ~= nil then settings[name](inst, inst.components[name]) end
        end
    end
end

local Components = {}

function Components.AddShared(inst)
    require("gameonly/parts").of_standard_entity(inst, "player")
    add(inst, SHARED)
    inst.components.frostybreather:SetOffsetFn(function() return Vector3(0.3, 1.15, 0) end)
end

function Components.AddServer(inst)
    add(inst, SERVER)
end

return Components
