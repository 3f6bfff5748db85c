-- Questions that a player entity answers about itself and its surroundings.
local gameonly = require("gameonly")
local methods = {}

local DANGER_RADIUS = 10
local SUSPECTS = { "monster", "pig", "_combat" }

local function Flag(name)
    return function(inst) return inst.player_classified ~= nil and inst.player_classified[name]:value() end
end

methods.IsActionsVisible = Flag("isactionsvisible")
methods.IsHUDVisible = Flag("ishudvisible")
methods.IsCarefulWalking = Flag("iscarefulwalking")
methods.IsChannelCasting = Flag("ischannelcasting")
methods.IsChannelCastingItem = Flag("ischannelcastingitem")
methods.IsInMiasma = Flag("isinmiasma")

--- Asks the component on the server, and reads what the server published on a client.
local function Reading(component, method, published)
    return function(inst)
        local source = inst.components[component]
        if source ~= nil then return source[method](source) end
        return inst.player_classified ~= nil and published(inst.player_classified)
    end
end

methods.GetTemperature = Reading("temperature", "GetCurrent", function(c) return c.currenttemperature end)
methods.IsFreezing = Reading("temperature", "IsFreezing", function(c) return c.currenttemperature < 0 end)
methods.IsOverheating = Reading("temperature", "IsOverheating", function(c)
    return c.currenttemperature > TUNING.OVERHEAT_TEMP
end)
methods.GetMoisture = Reading("moisture", "GetMoisture", function(c) return c.moisture:value() end)
methods.GetMaxMoisture = Reading("moisture", "GetMaxMoisture", function(c) return c.maxmoisture:value() end)
methods.GetMoistureRateScale = Reading("moisture", "GetRateScale", function(c) return c.moistureratescale:value() end)

function methods.GetStormLevel(inst, stormtype)
    local classified = inst.player_classified
    local applies = classified ~= nil and (stormtype == nil or classified.stormtype:value() == stormtype)
    return applies and classified.stormlevel:value() / 7 or 0
end

function methods.IsInAnyStormOrCloud(inst)
    return inst:GetStormLevel() >= TUNING.SANDSTORM_FULL_LEVEL or inst:IsInMiasma()
end

function methods.IsTeetering(inst)
    local platform = inst:GetCurrentPlatform()
    return platform ~= nil and platform:HasTag("teeteringplatform")
end

function methods.IsActing(inst)
    return inst.sg:HasStateTag("acting")
end

local function Threatens(creature, inst)
    if creature.components.combat ~= nil and creature.components.combat.target == inst then return true end
    if creature:HasAnyTag("player", "companion") then return false end
    if creature:HasTag("spider") and inst:HasAnyTag("spiderwhisperer", "spiderdisguise") then return false end
    if creature:HasTag("shadowcreature") and inst.components.sanity:IsSane() then return false end
    return creature:HasTag("monster") or creature:HasTag("pig") and inst:HasTag("monster")
end

function methods.IsNearDanger(inst, hounded_ok)
    local burnable, hounded = inst.components.burnable, TheWorld.components.hounded
    if hounded ~= nil and not hounded_ok and (hounded:GetWarning() or hounded:GetAttacking()) then return true end
    if burnable ~= nil and (burnable:IsBurning() or burnable:IsSmoldering()) then return true end
    return FindEntity(inst, DANGER_RADIUS, Threatens, nil, nil, SUSPECTS) ~= nil
end

function methods.TargetForceAttackOnly(inst, target)
    return target.HostileToPlayerTest ~= nil and target:HasTag("shadowcreature")
        and not target:HostileToPlayerTest(inst)
end

function methods.CanUseTouchStone(inst, touchstone)
    return not table.contains(inst.player_classified.touchstonetrackerused:value(), touchstone:GetTouchStoneID())
end

function methods.CanSeeTileOnMiniMap(inst, tx, ty)
    return inst.player_classified.MapExplorer:IsTileSeeable(tx, ty)
end

function methods.CanSeePointOnMiniMap(inst, px, py, pz)
    return inst:CanSeeTileOnMiniMap(TheWorld.Map:GetTileXYAtPoint(px, py, pz))
end

function methods.MakeGenericCommander(inst)
    if inst.components.commander ~= nil then return end
    inst:AddComponent("commander")
    inst:ListenForEvent("attacked", function(_, data)
        if data.attacker ~= nil then inst.components.commander:ShareTargetToAllSoldiers(data.attacker) end
    end)
end

for name in ([[ChangeFromMonkey ChangeToMonkey GetSeeableTilePercent SetGymStartState SetGymStopState
    SwapAllCharacteristics YOTB_issetunlocked YOTB_isskinunlocked YOTB_unlockskinset]]):gmatch("%S+") do
    methods[name] = gameonly.placeholder("player method", name)
end

return methods
